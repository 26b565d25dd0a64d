// What is left of the environment in its largest wavelets.
#include "wavelets/wavelets.glsl"

out vec4 waveletSky; // @format rgba32f @baked The cube map, from its largest terms.

void main() {
  waveletSky = vec4(0.0, 0.0, 0.0, 1.0);
  for (int rank = 0; rank < keptTerms(); rank++) {
    vec4 term = keptTerm(rank);
    waveletSky.rgb += term.rgb * wavelet(termNumbered(int(term.a)), ivec2(gl_FragCoord.xy));
  }
}
