// The Cornell box's G-buffer has no room for a finish. So what is polished is drawn once more.
#include "lib/camera.glsl"
#include "lib/instance.glsl"

in vec3 materialFinish;

flat out vec3 ownFinish;

void main() {
  ownFinish = materialFinish;
  gl_Position = viewProjection * (model * vec4(vertexPosition, 1.0));
  gl_Position.xy += 2.0 * jitter * gl_Position.w;
}
