// The sampler: the random numbers of a path, the same on every GPU.
#include "path/sobol.glsl"

// What one vertex of a path needs. Each is uniform, from 0 to just below 1.
struct Samples {
  vec2 direction;  // Of the next ray. At the camera, the point in the pixel.
  float lobe;      // Which lobe of the BSDF gives that direction.
  float light;     // Which light is sampled,
  vec2 lightPoint; // and which point of it.
  float survival;  // For Russian roulette.
};

// Each pixel and each vertex gets the sequence in its own order, and with its
// own scrambling. Otherwise their errors would line up into patterns.
struct SampleStream {
  uint pixel;
  uint seed;
  uint vertex; // The camera is vertex 0.
  int index;   // Which of the pixel's samples this path is.
  bool isSobol;
};

SampleStream startStream(ivec2 pixel, int index, int seed, bool isSobol) {
  uint pixelId = uint(pixel.x) + 4096u * uint(pixel.y);
  return SampleStream(pixelId, uint(seed), 0u, index, isSobol);
}

// A hash: every bit of the result depends on every bit of x.
uvec4 mixBits(uvec4 x) {
  x = (x ^ (x >> 16)) * 0x85ebca6bu;
  x = (x ^ (x >> 13)) * 0xc2b2ae35u;
  return x ^ (x >> 16);
}

uvec4 reverseBits16(uvec4 x) {
  x = (x & 0x00ffu) << 8 | (x >> 8) & 0x00ffu;
  x = (x & 0x0f0fu) << 4 | (x >> 4) & 0x0f0fu;
  x = (x & 0x3333u) << 2 | (x >> 2) & 0x3333u;
  return (x & 0x5555u) << 1 | (x >> 1) & 0x5555u;
}

// Owen scrambling by a hash (Laine and Karras 2011; Burley 2020). Each digit
// is flipped or not according to the digits before it, which keeps the points
// as well stratified as they were.
uvec4 owenScramble(uvec4 fraction, uvec4 seed) {
  // Multiplying carries only upward, so work with the digits reversed.
  uvec4 x = reverseBits16(fraction);
  x ^= x * 0x3d20adeau;
  x = (x + seed) * (seed >> 16 | 1u);
  x ^= x * 0x05526c56u;
  x ^= x * 0x53a22864u;
  return reverseBits16(x);
}

// Four hashes of the stream. With Sobol's sequence they stay the same for all
// of its 65,536 points, and without it they change with every sample.
uvec4 hashStream(SampleStream stream) {
  const uint GOLDEN = 0x9e3779b9u;
  int run = stream.index >> (stream.isSobol ? 16 : 0);
  uvec4 key = uvec4(stream.pixel, stream.seed, stream.vertex, run);
  uvec4 parts = mixBits(key + uvec4(1u, 2u, 3u, 4u) * GOLDEN);
  uint combined = (parts.x + parts.y ^ parts.z) + parts.w;
  return mixBits(combined + uvec4(0u, 1u, 2u, 3u) * GOLDEN);
}

// The samples of the next vertex: one point in eight dimensions.
Samples nextSamples(inout SampleStream stream) {
  uvec4 hashA = hashStream(stream);
  uvec4 hashB = mixBits(hashA + 0x7feb352du);
  stream.vertex++;

  uvec4 bitsA = hashA >> 8;
  uvec4 bitsB = hashB >> 8;
  if (stream.isSobol) {
    uint shuffledIndex = owenScramble(uvec4(stream.index), hashA ^ hashB).x;
    sobolPoint(shuffledIndex, bitsA, bitsB);
    // The sequence has 16 binary digits. Random ones make up a float's 24.
    bitsA = owenScramble(bitsA, hashA) << 8 | hashB >> 24;
    bitsB = owenScramble(bitsB, hashB) << 8 | hashA >> 24;
  }
  vec4 a = vec4(bitsA) / 16777216.0;
  vec4 b = vec4(bitsB) / 16777216.0;

  Samples u;
  u.direction = a.xy;
  u.lightPoint = a.zw;
  u.light = b.x;
  u.lobe = b.y;
  u.survival = b.z;
  return u;
}
