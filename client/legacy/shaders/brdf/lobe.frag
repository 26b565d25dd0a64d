// The BRDF of one pixel's material, by the very code that lights it, in the plane of the arriving light.
#include "brdf/disney.glsl"
#include "lib/frame.glsl"
#include "light/shown.glsl"
#include "sketch/sketch.glsl"

uniform float angle; // @param 45 [0, 89 °] Between the arriving light and the normal.

in vec2 uv;
out vec4 lobe; // @size 512x1 @format rgba32f The BRDF toward each angle, from -90° to 90°.

void main() {
  Material m = materialAt(sketchedPixel());
  m.roughness = max(m.roughness, 0.05); // A mirror's lobe is a line.
  float outward = PI * (uv.x - 0.5), inward = radians(angle);
  vec3 v = vec3(sin(outward), 0.0, cos(outward)), l = vec3(-sin(inward), 0.0, cos(inward));
  lobe = vec4(evaluateBrdf(m, v, l), inward);
}
