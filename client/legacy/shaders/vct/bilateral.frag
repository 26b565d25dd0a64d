// Joint bilateral upsampling (Kopf et al. 2007): blends the four nearest coarse pixels, but trusts only
// those on the same surface. A plain blend would drag light across silhouettes.
#include "vct/coarse.glsl"

uniform sampler2D indirectCoarse;

uniform bool edgeAware; // @param true Off blends plainly, and leaves halos round the tumblers.

out vec4 indirect; // The mean radiance that arrives, weighted by cosine. Alpha is the share blocked nearby.

void main() {
  vec4 here = surfaceAt(ivec2(gl_FragCoord.xy));
  ivec2 coarseSize = textureSize(indirectCoarse, 0);
  vec2 between = gl_FragCoord.xy * vec2(coarseSize) / frameSize - 0.5;

  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (int tap = 0; tap < 4; tap++) {
    // Start from the bilinear weight, but never 0: this may be the only neighbour on our surface.
    ivec2 coarse = clamp(ivec2(floor(between)) + ivec2(tap & 1, tap >> 1), ivec2(0), coarseSize - 1);
    vec2 nearness = max(1.0 - abs(vec2(coarse) - between), 0.01);
    float weight = nearness.x * nearness.y;

    // Lower it where the coarse pixel was traced on another surface.
    if (edgeAware) weight *= likeness(here, surfaceAt(finePixel(coarse, vec2(coarseSize))));
    sum += weight * texelFetch(indirectCoarse, coarse, 0);
    total += weight;
  }
  indirect = sum / total;
}
