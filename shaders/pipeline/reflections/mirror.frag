// Planar reflection: what a flat mirror shows is the room, drawn again on the
// far side of the glass. The shapes are exact. But no light reaches the table
// by way of the mirror: compare the path tracer.
#include "engine/light_probes.glsl"
#include "engine/mesh_fragment.glsl"
#include "lib/camera.glsl"
#include "pipeline/reflections/forward.glsl"

uniform sampler2D probes;
uniform bool hasProbes; // @written probes
uniform vec3 mirrorCentre;
uniform vec3 mirrorNormal;

out vec4 mirrorImage; // What the mirror shows, where it is in the picture.

void main() {
  SurfaceData s = meshSurface(mirrorCentre);

  // Direct light, as the camera's own image behind the glass would see it.
  vec3 eyeWS =
      mirrorCentre + reflect(cameraPosition - mirrorCentre, mirrorNormal);
  vec3 L = shadeForward(s, eyeWS);

  // The buffer `indirect` has only what the camera sees, so indirect light
  // comes from the coarse grid of light probes.
  if (hasProbes) {
    L += s.baseColor * sampleLightProbes(probes, s.position, s.normal);
  }
  mirrorImage = vec4(L, 1.0);

  // What stands behind the glass would have its image in front, and hide the
  // rest.
  if (dot(s.position - mirrorCentre, mirrorNormal) < 1e-4) discard;
}
