// Reflection probe (Greene 1986): bakes the room's direct light, as seen from
// one point. What moves is not in it, so no ball shows another.
#include "engine/mesh_fragment.glsl"
#include "lib/color.glsl"
#include "pipeline/reflections/forward.glsl"

uniform vec4 reflectionProbe; // xyz is where it stands.

// @size 384x256 @baked Six views from the probe. Alpha is the albedo of what is
// seen.
out vec4 probeCube;

void main() {
  vec3 probeWS = reflectionProbe.xyz;
  SurfaceData s = meshSurface(probeWS);

  // With the albedo, probe.glsl can add indirect light as it reads.
  probeCube = vec4(shadeForward(s, probeWS), luminance(s.baseColor));
}
