// The random numbers of a path: eight for each bounce, the same on every GPU.
#include "path/sobol.glsl"

struct Dice {
  vec4 first, second; // Each from 0 up to, but not including, 1.
};

// Every bit of the result depends on every bit of x.
uvec4 mixBits(uvec4 x) {
  x = (x ^ (x >> 16)) * 0x85ebca6bu;
  x = (x ^ (x >> 13)) * 0xc2b2ae35u;
  return x ^ (x >> 16);
}

uvec4 reverse16(uvec4 x) {
  x = (x & 0x00ffu) << 8 | (x >> 8) & 0x00ffu;
  x = (x & 0x0f0fu) << 4 | (x >> 4) & 0x0f0fu;
  x = (x & 0x3333u) << 2 | (x >> 2) & 0x3333u;
  return (x & 0x5555u) << 1 | (x >> 1) & 0x5555u;
}

// Owen's scrambling by a hash (Laine and Karras 2011; Burley 2020): each digit is flipped or not according
// to the digits before it, which keeps the points as evenly spread as they were.
uvec4 scramble(uvec4 fraction, uvec4 seed) {
  // Multiplying carries only upward, so work with the digits reversed.
  uvec4 x = reverse16(fraction);
  x ^= x * 0x3d20adeau;
  x = (x + seed) * (seed >> 16 | 1u);
  x ^= x * 0x05526c56u;
  x ^= x * 0x53a22864u;
  return reverse16(x);
}

// `stream` tells apart pixels and bounces. Each gets the sequence in its own order and its own scrambling.
Dice roll(int sampleIndex, uvec3 stream, bool isSobol) {
  uvec4 key = uvec4(stream, sampleIndex >> (isSobol ? 16 : 0));
  uvec4 parts = mixBits(key + uvec4(1u, 2u, 3u, 4u) * 0x9e3779b9u);
  uvec4 seed = mixBits((parts.x + parts.y ^ parts.z) + parts.w + uvec4(0u, 1u, 2u, 3u) * 0x9e3779b9u);
  uvec4 other = mixBits(seed + 0x7feb352du);
  uvec4 first = seed >> 8, second = other >> 8;
  if (isSobol) {
    sobolPoint(scramble(uvec4(sampleIndex), seed ^ other).x, first, second);
    // The sequence has 16 binary digits. Random ones make up a float's 24.
    first = scramble(first, seed) << 8 | other >> 24;
    second = scramble(second, other) << 8 | seed >> 24;
  }
  return Dice(vec4(first) / 16777216.0, vec4(second) / 16777216.0);
}
