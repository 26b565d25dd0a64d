// Draws the scene's meshes as the camera sees them. Each vertex is projected
// twice, now and a frame ago, so that a pixel can know its motion.
#include "engine/mesh_vertex.glsl"
#include "lib/camera.glsl"

out vec4 clipNow;
out vec4 clipBefore;

void main() {
  MeshVertex vertex = deformVertex();
  writeVaryings(vertex, cameraPosition);

  // From the world to view space, and on to clip space.
  vec3 positionVS = mat3(view) * (vertex.positionWS - cameraPosition);
  clipNow = projection * vec4(positionVS, 1.0);
  clipBefore = previousViewProjection * vec4(vertex.previousPositionWS, 1.0);

  // Shift the picture by a fraction of a pixel, for anti-aliasing. The
  // velocity must not see this.
  gl_Position = clipNow;
  gl_Position.xy += 2.0 * jitter * gl_Position.w;
}
