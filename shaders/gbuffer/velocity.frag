// Where only the camera moves, depth alone tells where each pixel was a frame ago.
#include "lib/camera.glsl"

uniform sampler2D depth;

in vec2 uv;
out vec2 velocity; // @format rg16f @view velocity Motion since the last frame, in uv.

void main() {
  vec4 position = vec4(worldPosition(uv, texture(depth, uv).r), 1.0);
  vec4 now = viewProjection * position, before = previousViewProjection * position;
  velocity = before.w > 0.0 ? 0.5 * (now.xy / now.w - before.xy / before.w) : vec2(0.0);
}
