// A coefficient is the sum of the light times one wavelet.
#include "wavelets/haar.glsl"

uniform sampler2D cubeSky;

out vec4 haarTerms; // @format rgba32f @view signed @baked All coefficients, with their sizes in alpha.

void main() {
  ivec2 term = ivec2(gl_FragCoord.xy);
  ivec3 cover = squareOf(term);
  vec3 sum = vec3(0.0);
  for (int index = 0; index < cover.z * cover.z; index++) {
    ivec2 texel = cover.xy + ivec2(index % cover.z, index / cover.z);
    sum += wavelet(term, texel) * texelFetch(cubeSky, texel, 0).rgb;
  }
  haarTerms = vec4(sum, length(sum));
}
