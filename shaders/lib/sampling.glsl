// Where to put a few samples, so that a blur or TAA can make many of them.
#include "lib/camera.glsl"
#include "lib/frame.glsl"
#include "lib/math.glsl"
#include "lib/noise.glsl"

// Two numbers from 0 to 1 that change from frame to frame, but only while TAA is there to average them.
vec2 frameShift() {
  return fract(jitter * frameSize + 0.5);
}

// The same, and unlike those of the pixel's neighbours.
vec2 pixelShift(ivec2 pixel) {
  return fract(frameShift() + vec2(gradientNoise(vec2(pixel)), hash(pixel)));
}

// One of `count` points of the unit cube. Any 3 x 3 pixels together hold nine times as many, evenly spread
// (Keller and Heidrich 2001), so a blur of that size removes the pattern.
vec3 interleaved(int index, int count, ivec2 pixel, vec2 shift) {
  float rank = float(9 * index + (4 * pixel.x + 3 * pixel.y) % 9);
  return vec3((rank + shift.x) / float(9 * count), fract(rank * vec2(0.618034, 0.414214) + shift.yx));
}

// From the unit square to the unit disc, evenly.
vec2 toDisc(vec2 square) {
  return sqrt(square.x) * vec2(cos(2.0 * PI * square.y), sin(2.0 * PI * square.y));
}

// From the unit square to directions round +z, as dense as their cosine.
vec3 toCosineLobe(vec2 square) {
  return vec3(toDisc(square), sqrt(1.0 - square.x));
}
