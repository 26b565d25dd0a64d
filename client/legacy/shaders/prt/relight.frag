// Precomputed radiance transfer (Sloan, Kautz and Snyder 2002). A vertex's light is linear in the sky,
// shadows and bounces included. So it is the dot product of their coefficients: one for each texel here.
#include "lib/frame.glsl"
#include "prt/tables.glsl"

uniform sampler2D transfer;
uniform sampler2D turnedHarmonics;

out vec4 vertexLight; // @format rgba32f @baked The light of each row of transfer.

vec3 relit(int row) {
  vec3 light = vec3(0.0);
  for (int term = 0; term < transferTerms; term++) {
    light += transferOf(transfer, row, term) * entryOf(turnedHarmonics, term).rgb;
  }
  return light;
}

void main() {
  vertexLight = vec4(relit(int(gl_FragCoord.y) * int(resolution.x) + int(gl_FragCoord.x)), 1.0);
}
