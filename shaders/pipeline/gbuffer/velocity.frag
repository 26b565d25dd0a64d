// Velocity: depth tells which point a pixel shows, and that point is projected
// as it is now and as it was a frame ago.
#include "lib/camera.glsl"

uniform sampler2D depth;
uniform bool isBackdrop;

in vec3 motionWS;
// @format rg16f @view velocity Motion since the last frame, in uv.
out vec2 velocity;

void main() {
  // Leave out the parts of a body that something hides.
  float nearest = texelFetch(depth, ivec2(gl_FragCoord.xy), 0).r;
  if (linearDepth(gl_FragCoord.z) > 1.001 * linearDepth(nearest)) discard;
  // In its holes, the G-buffer shows something else.
  bool isInFront = linearDepth(gl_FragCoord.z) < 0.99 * linearDepth(nearest);
  if (isInFront && !isBackdrop) discard;

  vec2 uv = gl_FragCoord.xy / vec2(textureSize(depth, 0));
  vec3 positionWS = worldPosition(uv, nearest);
  vec4 clipNow = viewProjection * vec4(positionWS, 1.0);
  vec4 clipBefore = previousViewProjection * vec4(positionWS - motionWS, 1.0);
  vec2 motion = clipNow.xy / clipNow.w - clipBefore.xy / clipBefore.w;
  velocity = clipBefore.w > 0.0 ? 0.5 * motion : vec2(0.0);
}
