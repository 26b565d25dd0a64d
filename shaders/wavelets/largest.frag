// The list of coefficients, largest first. Keeping only its start is a non-linear approximation (Ng,
// Ramamoorthi and Hanrahan 2003): which terms are kept depends on the light.
#include "wavelets/haar.glsl"

uniform sampler2D haarTerms;
uniform sampler2D haarRanks;

out vec4 largestTerms; // @format rgba32f @view signed @baked Coefficients, with their numbers in alpha.

void main() {
  float rank = floor(gl_FragCoord.y) * float(6 * cubeSide) + floor(gl_FragCoord.x);
  largestTerms = vec4(0.0);
  for (int number = 0; number < 6 * cubeSide * cubeSide; number++) {
    ivec2 term = termNumbered(number);
    if (texelFetch(haarRanks, term, 0).r != rank) continue;
    largestTerms = vec4(texelFetch(haarTerms, term, 0).rgb, number);
  }
}
