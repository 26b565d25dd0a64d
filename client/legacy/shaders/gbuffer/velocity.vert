// Velocity, vertex stage: first one triangle over the whole picture, for all that stands still. Then each
// body that has moved is drawn over it.
#include "lib/camera.glsl"
#include "lib/instance.glsl"

uniform bool isBackdrop;

flat out mat4 toBefore; // Takes a point of the world to where it was a frame ago.

void main() {
  if (isBackdrop) {
    toBefore = mat4(1.0);
    gl_Position = vec4(4.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0, -1.0, 1.0);
  } else {
    toBefore = previousModel * inverse(model);
    gl_Position = viewProjection * (model * vec4(vertexPosition, 1.0));
    gl_Position.xy += 2.0 * jitter * gl_Position.w;
  }
}
