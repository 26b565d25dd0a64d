// Planar reflection, vertex stage: moves each vertex p to its image behind the
// mirror, whose plane goes through c with the normal n:
//
//   p'  =  p - 2 ((p - c)·n) n
#include "engine/mesh_vertex.glsl"
#include "lib/camera.glsl"

uniform vec3 mirrorCentre; // c.
uniform vec3 mirrorNormal; // n.

void main() {
  // The surface is lit where it really is.
  MeshVertex vertex = deformVertex();
  writeVaryings(vertex, mirrorCentre);

  vec3 imageWS =
      mirrorCentre + reflect(vertex.positionWS - mirrorCentre, mirrorNormal);
  gl_Position = viewProjection * vec4(imageWS, 1.0);

  // Shift the picture as the G-buffer is shifted, for anti-aliasing.
  gl_Position.xy += 2.0 * jitter * gl_Position.w;
}
