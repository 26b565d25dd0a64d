// Haar wavelets on the six faces of a cube, which lie side by side. Unlike a harmonic, each covers only a
// square, so a small light needs only the few that overlap it.
#include "lib/math.glsl"

uniform int cubeSide; // In texels.

// Face f looks along axis f % 3, and the last three backward. `place` is in texels.
vec3 directionOfCube(vec2 place) {
  int face = int(place.x) / cubeSide;
  vec3 d = vec3(face < 3 ? 1.0 : -1.0, 2.0 * fract(place / float(cubeSide)) - 1.0);
  return normalize(face % 3 == 0 ? d : face % 3 == 1 ? d.zxy : d.yzx);
}

ivec2 texelToward(vec3 direction) {
  int axis = abs(direction.x) == max3(abs(direction)) ? 0 : abs(direction.y) >= abs(direction.z) ? 1 : 2;
  vec3 d = axis == 0 ? direction : axis == 1 ? direction.yzx : direction.zxy;
  ivec2 texel = min(ivec2((0.5 + 0.5 * d.yz / abs(d.x)) * float(cubeSide)), cubeSide - 1);
  return texel + ivec2(cubeSide * (d.x > 0.0 ? axis : axis + 3), 0);
}

// A term lies in its face as in a wavelet transform's picture: the mean in the corner, and beside and above
// each size of square, those of half the size. xy is its square's corner, and z its side.
ivec3 squareOf(ivec2 term) {
  ivec2 inFace = term % cubeSide;
  int across = 1 << int(log2(float(max(max(inFace.x, inFace.y), 1)) + 0.5));
  return ivec3(term - inFace + inFace % across * (cubeSide / across), cubeSide / across);
}

// In its square, it changes sign across, upward or both. Its squares add up to 1.
float wavelet(ivec2 term, ivec2 texel) {
  ivec3 cover = squareOf(term);
  ivec2 inside = texel - cover.xy;
  if (inside != clamp(inside, 0, cover.z - 1)) return 0.0;
  ivec2 flips = term % cubeSide / (cubeSide / cover.z) * (2 * inside / cover.z);
  return (flips.x == flips.y ? 1.0 : -1.0) / float(cover.z);
}

ivec2 termNumbered(int number) {
  return ivec2(number % (6 * cubeSide), number / (6 * cubeSide));
}
