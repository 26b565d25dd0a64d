// The classic bloom, step 1: keeps only the light above a threshold, at a quarter of the size.
#include "lib/color.glsl"
#include "lib/frame.glsl"

uniform sampler2D blurred;

uniform float threshold; // @param 1 [0, 10] The luminance where glow begins. At 0 everything glows.

in vec2 uv;
out vec4 brightParts; // @size 1/4 The light above the threshold.

void main() {
  // Four bilinear taps average the sixteen pixels under this one.
  vec3 color = vec3(0.0);
  for (int tap = 0; tap < 4; tap++) {
    vec2 offset = (vec2(tap & 1, tap >> 1) - 0.5) * 0.5 / resolution;
    color += 0.25 * finiteLight(textureLod(blurred, uv + offset, 0.0).rgb);
  }

  // Take the threshold off the brightness, and keep the hue.
  float brightness = luminance(color);
  brightParts = vec4(color * max(brightness - threshold, 0.0) / max(brightness, 1e-6), 1.0);
}
