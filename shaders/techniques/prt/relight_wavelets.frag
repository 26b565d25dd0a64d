// All-frequency relighting (Ng, Ramamoorthi and Hanrahan 2003): the dot product
// of relight.frag, in Haar wavelets. The approximation is non-linear: it keeps
// only the set K of the light's largest terms, so shadows can be sharp.
//
//   E / π  ≈  Σ lᵢ tᵢ,  for i in K
//
// E is the irradiance, l the light's coefficients and t the transfer vector.
#include "lib/frame.glsl"
#include "techniques/prt/transfer.glsl"
#include "wavelets/wavelets.glsl"

uniform sampler2D transfer;

out vec4 vertexLight; // @format rgba32f @baked The light of each transfer row.

void main() {
  int row = int(gl_FragCoord.y) * int(resolution.x) + int(gl_FragCoord.x);
  vec3 sum = vec3(0.0);
  for (int rank = 0; rank < keptTerms(); rank++) {
    vec4 term = keptTerm(rank); // lᵢ, and in alpha i.
    vec3 l = term.rgb;
    vec3 t = transferCoefficient(transfer, row, int(term.a));
    sum += l * t;
  }
  vertexLight = vec4(sum, 1.0);
}
