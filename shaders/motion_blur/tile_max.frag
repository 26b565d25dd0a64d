// Motion blur, step 1: finds the fastest pixel in each tile.
#include "motion_blur/motionBlur.glsl"

uniform sampler2D velocity;

out vec2 tileVelocity; // @size 1/16 @format rg16f @view velocity The largest velocity in each tile.

void main() {
  ivec2 corner = ivec2(gl_FragCoord.xy) * TILE;
  ivec2 last = textureSize(velocity, 0) - 1;
  tileVelocity = vec2(0.0);
  for (int y = 0; y < TILE; y++) {
    for (int x = 0; x < TILE; x++) {
      tileVelocity = longer(tileVelocity, texelFetch(velocity, min(corner + ivec2(x, y), last), 0).xy);
    }
  }
}
