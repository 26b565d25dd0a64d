// Motion blur, step 2: a pixel can be smeared into the next tile, so each tile also takes on the
// fastest of its neighbours. This is what lets blur spread past a silhouette.
#include "motion_blur/motionBlur.glsl"

uniform sampler2D tileVelocity;

out vec2 nearbyVelocity; // @size 1/16 @format rg16f @view velocity The largest velocity that reaches a tile.

void main() {
  ivec2 last = textureSize(tileVelocity, 0) - 1;
  nearbyVelocity = vec2(0.0);
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) {
      ivec2 tile = clamp(ivec2(gl_FragCoord.xy) + ivec2(x, y), ivec2(0), last);
      nearbyVelocity = longer(nearbyVelocity, texelFetch(tileVelocity, tile, 0).xy);
    }
  }
}
