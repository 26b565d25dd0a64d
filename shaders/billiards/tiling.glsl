// Noise that repeats when uv goes up by 1, so that a map made of it has no seams.
#include "lib/noise.glsl"

float tiledHash(vec2 cell, vec2 cells) {
  return hash(ivec2(mod(cell + 0.5, cells) + 7.0 * cells));
}

// From 0 to 1, with this many blobs each way. They must be whole numbers.
float tiledNoise(vec2 uv, vec2 cells) {
  vec2 cell = floor(uv * cells), blend = smoothstep(0.0, 1.0, fract(uv * cells));
  float below = mix(tiledHash(cell, cells), tiledHash(cell + vec2(1, 0), cells), blend.x);
  float above = mix(tiledHash(cell + vec2(0, 1), cells), tiledHash(cell + 1.0, cells), blend.x);
  return mix(below, above, blend.y);
}

// Three layers of it, each twice as fine and half as strong.
float clouds(vec2 uv, vec2 cells) {
  float sum = 4.0 * tiledNoise(uv, cells) + 2.0 * tiledNoise(uv, 2.0 * cells) + tiledNoise(uv, 4.0 * cells);
  return sum / 7.0;
}
