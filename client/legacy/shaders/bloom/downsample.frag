// Bloom, on the way down (Jimenez 2014): halves the picture with 13 bilinear taps. A plain 2 x 2 average
// would make a small bright thing pulse as it crosses the pixels of the smaller picture.
#include "lib/color.glsl"

uniform sampler2D finer; // The level above: at first, the picture itself.

in vec2 uv;
out vec4 halved;

vec3 tap(int x, int y) {
  return textureLod(finer, uv + vec2(x, y) / vec2(textureSize(finer, 0)), 0.0).rgb;
}

void main() {
  // Five overlapping boxes of four taps each: half the weight to the middle one, an eighth to each corner's.
  vec3 middle = tap(-1, -1) + tap(1, -1) + tap(-1, 1) + tap(1, 1);

  // The corner boxes all share the centre tap, and each pair of them a tap on an edge.
  vec3 corners = tap(-2, -2) + tap(2, -2) + tap(-2, 2) + tap(2, 2);
  vec3 edges = tap(0, -2) + tap(-2, 0) + tap(2, 0) + tap(0, 2);
  vec3 outer = corners + 2.0 * edges + 4.0 * tap(0, 0);

  halved = vec4(finiteLight(0.5 * middle / 4.0 + 0.125 * outer / 4.0), 1.0);
}
