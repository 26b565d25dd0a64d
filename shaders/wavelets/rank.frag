// Sorting, without any order of work: each coefficient counts those that are larger.
#include "wavelets/haar.glsl"

uniform sampler2D haarTerms;

out float haarRanks; // @format r32f @view grey @baked How many coefficients are larger.

void main() {
  ivec2 term = ivec2(gl_FragCoord.xy);
  float size = texelFetch(haarTerms, term, 0).a;
  haarRanks = 0.0;
  for (int other = 0; other < 6 * cubeSide * cubeSide; other++) {
    float rival = texelFetch(haarTerms, termNumbered(other), 0).a;
    if (rival > size || (rival == size && other < 6 * cubeSide * term.y + term.x)) haarRanks++;
  }
}
