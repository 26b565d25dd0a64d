// Precomputed radiance transfer (Sloan, Kautz and Snyder 2002). Light at a vertex is linear in the environment,
// shadows and bounces included. So it is the dot product of their coefficients: one for each texel here.
#include "lib/frame.glsl"
#include "prt/tables.glsl"

uniform sampler2D transfer;
uniform sampler2D turnedHarmonics;

out vec4 vertexLight; // @format rgba32f @baked The light of each row of transfer.

void main() {
  int row = int(gl_FragCoord.y) * int(resolution.x) + int(gl_FragCoord.x);
  vertexLight = vec4(0.0, 0.0, 0.0, 1.0);
  for (int term = 0; term < transferTerms; term++) {
    vertexLight.rgb += transferOf(transfer, row, term) * entryOf(turnedHarmonics, term).rgb;
  }
}
