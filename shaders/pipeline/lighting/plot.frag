// A polar plot of the buffer `lobe`, in a corner of the picture. At the angle θ
// from the normal, the curve of the BRDF f has the radius
//
//   r(θ)  =  rim √(f cos θ / range)
//
// The root lets a faint diffuse lobe show beside a tall specular one.
#include "lib/math.glsl"
#include "sketch/sketch.glsl"

uniform sampler2D screen;
uniform sampler2D lobe;

// @param 1.5 [0.1, 50 /sr] The value at the rim. White Lambert is the faint
// curve.
uniform float range;

// @replaces screen @format rgba8 @view display The picture, with the plot over
// it.
out vec4 plotted;

// How much of a pixel a line covers, `offset` pixels from its middle.
float lineCoverage(float offset, float halfWidth) {
  return saturate(halfWidth - abs(offset));
}

// `point` is in pixels from the plot's origin, and so is the radius `rim`.
vec3 drawPlot(vec3 background, vec2 point, float rim) {
  float r = length(point);
  float theta = atan(point.x, abs(point.y));
  float cosTheta = saturate(point.y / (r + 1e-6));
  int column = int(511.9 * saturate(0.5 + theta / PI));
  vec4 texel = texelFetch(lobe, ivec2(column, 0), 0);

  // Fill the lobe, with a radius for each of red, green and blue.
  vec3 lobeRadius = rim * sqrt(texel.rgb * cosTheta / range);
  vec3 color = mix(0.15 * background, vec3(0.9), saturate(lobeRadius - r));

  // White Lambert, f = 1 / π, to compare with.
  float lambertRadius = rim * sqrt(cosTheta / PI / range);
  color = mix(color, vec3(0.5), lineCoverage(r - lambertRadius, 0.8));

  // The surface and the rim.
  float outline = max(lineCoverage(point.y, 1.5), lineCoverage(r - rim, 1.0));
  color = mix(color, vec3(0.7), outline);

  // The ray of light, which comes in from the left.
  vec2 l = vec2(-sin(texel.a), cos(texel.a));
  float toRay = distance(point, max(dot(point, l), 0.0) * l);
  return mix(color, vec3(1.0, 0.85, 0.1), lineCoverage(toRay, 1.5));
}

void main() {
  plotted = texelFetch(screen, ivec2(gl_FragCoord.xy), 0);

  // Ring the pixel whose material is plotted.
  vec2 marked = (vec2(sketchedPixel()) + 0.5) / frameSize * resolution;
  float ring = lineCoverage(distance(gl_FragCoord.xy, marked) - 6.0, 1.5);
  plotted.rgb = mix(plotted.rgb, vec3(1.0), ring);

  // The plot is half a disc, at the top left.
  float rim = 0.3 * min(resolution.x, resolution.y);
  vec2 point = gl_FragCoord.xy - vec2(1.05 * rim, resolution.y - 1.05 * rim);
  if (point.y < -1.0 || length(point) > rim + 1.0) return;
  plotted.rgb = drawPlot(plotted.rgb, point, rim);
}
