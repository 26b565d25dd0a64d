// Bloom, on the way down (Jimenez 2014): halves the picture with 13 bilinear
// taps. A plain 2 x 2 box would alias: a small bright thing would pulse as it
// crossed the pixels of the smaller picture. The weights, in 32nds:
//
//   1   2   1
//     4   4
//   2   4   2
//     4   4
//   1   2   1
#include "lib/color.glsl"

uniform sampler2D finer; // The level above: at first, the picture itself.

in vec2 uv;
out vec4 halved;

// x and y are in texels of the finer level.
vec3 tap(int x, int y) {
  vec2 offset = vec2(x, y) / vec2(textureSize(finer, 0));
  return textureLod(finer, uv + offset, 0.0).rgb;
}

void main() {
  // Five overlapping boxes of four taps each. The middle one has half of the
  // weight, and each corner's an eighth.
  vec3 middle = tap(-1, -1) + tap(1, -1) + tap(-1, 1) + tap(1, 1);

  // The centre tap is in all four corner boxes, and a tap on an edge in two.
  vec3 corners = tap(-2, -2) + tap(2, -2) + tap(-2, 2) + tap(2, 2);
  vec3 edges = tap(0, -2) + tap(-2, 0) + tap(2, 0) + tap(0, 2);
  vec3 outer = corners + 2.0 * edges + 4.0 * tap(0, 0);

  halved = vec4(finiteLight((4.0 * middle + outer) / 32.0), 1.0);
}
