// The terms of the light that are kept.
#include "wavelets/haar.glsl"

uniform sampler2D largestTerms;

uniform int terms; // @param 25 [1, 1536] How many are kept. n bands of harmonics are n² terms.

int keptTerms() {
  return min(terms, 6 * cubeSide * cubeSide);
}

// A coefficient, with its number in alpha.
vec4 keptTerm(int rank) {
  return texelFetch(largestTerms, termNumbered(rank), 0);
}
