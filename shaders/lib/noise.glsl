// A random number from 0 to 1 for each cell of a grid, the same on every GPU.
float hash(ivec2 cell) {
  uint x = uint(cell.x) * 0x9e3779b9u ^ uint(cell.y) * 0x7feb352du;
  x = (x ^ (x >> 16)) * 0x85ebca6bu;
  x = (x ^ (x >> 13)) * 0xc2b2ae35u;
  return float((x ^ (x >> 16)) >> 8) / 16777216.0;
}

// Random numbers at whole coordinates, blended smoothly in between. From 0 to 1.
float valueNoise(vec2 p) {
  ivec2 cell = ivec2(floor(p));
  vec2 blend = smoothstep(0.0, 1.0, fract(p));
  float below = mix(hash(cell), hash(cell + ivec2(1, 0)), blend.x);
  float above = mix(hash(cell + ivec2(0, 1)), hash(cell + ivec2(1, 1)), blend.x);
  return mix(below, above, blend.y);
}

// Noise from 0 to 1 in which neighbouring pixels differ widely, so it hides well (Jimenez 2014).
float gradientNoise(vec2 pixel) {
  return fract(52.9829189 * fract(dot(pixel, vec2(0.06711056, 0.00583715))));
}
