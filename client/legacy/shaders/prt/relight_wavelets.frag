// The same dot product in wavelets (Ng, Ramamoorthi and Hanrahan 2003). Only the light's largest terms count,
// so shadows can be sharp at the same cost.
#include "lib/frame.glsl"
#include "prt/tables.glsl"
#include "wavelets/wavelets.glsl"

uniform sampler2D transfer;

out vec4 vertexLight; // @format rgba32f @baked The light of each row of transfer.

void main() {
  int row = int(gl_FragCoord.y) * int(resolution.x) + int(gl_FragCoord.x);
  vertexLight = vec4(0.0, 0.0, 0.0, 1.0);
  for (int rank = 0; rank < keptTerms(); rank++) {
    vec4 term = keptTerm(rank);
    vertexLight.rgb += transferOf(transfer, row, int(term.a)) * term.rgb;
  }
}
