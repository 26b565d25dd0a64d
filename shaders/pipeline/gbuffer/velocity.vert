// Velocity, vertex stage: first one triangle over the whole picture, for all
// that stands still. Then each body that has moved is drawn over it.
#include "engine/mesh.glsl"
#include "lib/camera.glsl"

uniform bool isBackdrop;

out vec3 motionWS; // How far the point has moved since the last frame.

void main() {
  if (isBackdrop) {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    motionWS = vec3(0.0);
    gl_Position = vec4(4.0 * corner - 1.0, -1.0, 1.0);
  } else {
    MeshVertex vertex = deformVertex();
    motionWS = vertex.positionWS - vertex.previousPositionWS;
    gl_Position = viewProjection * vec4(vertex.positionWS, 1.0);
    gl_Position.xy += 2.0 * jitter * gl_Position.w;
  }
}
