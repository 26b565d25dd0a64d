// A heat map of the work that each pixel's first ray makes: how many nodes of the hierarchy it visits.
#include "path/bvh.glsl"
#include "path/eye.glsl"

uniform float hottest; // @param 60 [4, 400 nodes] The count that shows as white.

in vec2 uv;
out vec4 stepMap;   // @replaces screen @format rgba8 @view display Black is no work, and white most.
out float bvhSteps; // @format r16f @view grey The count itself.

void main() {
  trace(eyeRay(uv));
  bvhSteps = float(nodesVisited);

  const vec3 RAMP[5] = vec3[](vec3(0.0), vec3(0.2, 0.1, 0.55), vec3(0.8, 0.2, 0.35),
                              vec3(1.0, 0.7, 0.1), vec3(1.0));
  float heat = min(4.0 * bvhSteps / hottest, 3.999);
  stepMap = vec4(mix(RAMP[int(heat)], RAMP[int(heat) + 1], fract(heat)), 1.0);
}
