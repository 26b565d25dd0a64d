// Planar reflection: what a flat mirror shows is the room, drawn again on the far side of the glass.
// The shapes are exact. But no light reaches the table by way of the mirror: compare the path tracer.
#include "lib/camera.glsl"
#include "reflection/forward.glsl"
#include "vct/probes.glsl"

uniform sampler2D probes;
uniform vec3 mirrorCentre;
uniform vec3 mirrorNormal;

out vec4 mirrorImage; // What the mirror shows, where it is in the picture.

void main() {
  vec3 albedo = tint * texture(albedoMap, surfaceUv).rgb;
  vec3 eye = mirrorCentre + reflect(cameraPosition - mirrorCentre, mirrorNormal);
  mirrorImage = vec4(directLight(eye, albedo), 1.0);

  // Cones are traced only for what the camera sees, so bounced light comes from the coarse grid of probes.
  if (textureSize(probes, 0).x > 1) {
    mirrorImage.rgb += albedo * probeLight(probes, toVoxels(position), normalize(worldNormal));
  }

  // What stands behind the glass would have its image in front, and hide the rest.
  if (dot(position - mirrorCentre, mirrorNormal) < 1e-4) discard;
}
