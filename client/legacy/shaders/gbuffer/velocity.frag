// Velocity: depth tells which point a pixel shows, and that point is projected as it is now and as it was.
#include "lib/camera.glsl"

uniform sampler2D depth;

flat in mat4 toBefore;
out vec2 velocity; // @format rg16f @view velocity Motion since the last frame, in uv.

void main() {
  // Leave out the parts of a body that something hides.
  float seen = texelFetch(depth, ivec2(gl_FragCoord.xy), 0).r;
  if (linearDepth(gl_FragCoord.z) > 1.001 * linearDepth(seen)) discard;

  vec4 position = vec4(worldPosition(gl_FragCoord.xy / vec2(textureSize(depth, 0)), seen), 1.0);
  vec4 now = viewProjection * position, before = previousViewProjection * (toBefore * position);
  velocity = before.w > 0.0 ? 0.5 * (now.xy / now.w - before.xy / before.w) : vec2(0.0);
}
