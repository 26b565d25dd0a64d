// A toon outline (Saito and Takahashi 1990): inks the pixels where depth or normal changes abruptly,
// and paints the rest in a few flat shades. It comes before TAA, which smooths the lines.
#include "lib/camera.glsl"
#include "lib/color.glsl"
#include "lib/frame.glsl"

uniform sampler2D lit;
uniform sampler2D depth;
uniform sampler2D normal;

uniform int width;    // @param 1 [0, 6 pixels] How far a line reaches to each side. 0 draws none.
uniform float shades; // @param 1.5 [0.5, 8] Flat shades to each doubling of the light. Many look smooth.
uniform vec3 ink;     // @color (0.01, 0.005, 0.005) The colour of the lines.

in vec2 uv;
out vec4 inked; // @replaces lit The picture in flat shades, with outlines.

// 1 if there is an edge between the pixels on either side of this one.
float edgeAcross(vec2 offset) {
  // On a plane, 1 / depth changes evenly across the screen, so a second difference finds the steps.
  float here = 1.0 / linearDepth(texture(depth, uv).r);
  float before = 1.0 / linearDepth(texture(depth, uv - offset).r);
  float after = 1.0 / linearDepth(texture(depth, uv + offset).r);
  float silhouette = step(0.02 * here, abs(before + after - 2.0 * here));

  // A crease has no step in depth, but its two sides face apart.
  float crease = step(0.9, distance(texture(normal, uv - offset).xyz, texture(normal, uv + offset).xyz));
  return max(silhouette, crease);
}

void main() {
  // Round the brightness to steps of equal ratio, and keep the hue.
  vec3 color = texture(lit, uv).rgb;
  float brightness = max(luminance(color), 1e-4);
  color *= exp2(round(shades * log2(brightness)) / shades) / brightness;

  vec2 reach = float(width) / resolution;
  float edge = max(edgeAcross(vec2(reach.x, 0.0)), edgeAcross(vec2(0.0, reach.y)));
  inked = vec4(mix(color, ink, edge), 1.0);
}
