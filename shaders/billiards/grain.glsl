// The figure of sawn wood, which runs along u.
#include "billiards/tiling.glsl"

// How dark the wood is, from 0 to 1, and how deep a pore lies there.
vec2 woodGrain(vec2 uv) {
  // The saw cuts growth rings that wander, so they show as long flames. Each darkens slowly and ends sharply.
  float year = fract(22.0 * uv.y + 5.0 * tiledNoise(uv, vec2(2, 5)) + 0.8 * clouds(uv, vec2(4, 24)));
  float ring = smoothstep(0.1, 0.8, year) * (1.0 - smoothstep(0.8, 1.0, year));
  float pore = smoothstep(0.6, 0.9, tiledNoise(uv, vec2(40, 256)));
  return vec2(0.35 * ring + 0.45 * clouds(uv, vec2(2, 20)) + 0.2 * pore, pore);
}
