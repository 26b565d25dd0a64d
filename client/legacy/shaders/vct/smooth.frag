// Shares light between neighbours. Any 3 x 3 coarse pixels hold all nine turns of the ring of cones,
// so their plain average is as good as nine times the cones, as long as they lie on one surface.
#include "vct/coarse.glsl"

uniform sampler2D indirectTraced;

out vec4 indirectCoarse; // Indirect light at reduced size, without the interleaving's pattern.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 here = surfaceAt(finePixel(pixel, resolution));

  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (int tap = 0; tap < 9; tap++) {
    ivec2 other = clamp(pixel + ivec2(tap % 3, tap / 3) - 1, ivec2(0), ivec2(resolution) - 1);
    float weight = likeness(here, surfaceAt(finePixel(other, resolution)));
    sum += weight * texelFetch(indirectTraced, other, 0);
    total += weight;
  }
  indirectCoarse = sum / total;
}
