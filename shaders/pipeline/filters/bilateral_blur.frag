// A 3 x 3 cross-bilateral blur. With interleaved sampling (Keller and Heidrich
// 2001), any 3 x 3 pixels hold nine different sets of samples. So their mean is
// as good as nine times the samples, as long as they lie on one surface.
#include "engine/gbuffer.glsl"

uniform sampler2D noisy;

// @view light Indirect light at reduced size, without the samples' pattern.
out vec4 indirectCoarse;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 centre = normalAndDepth(toGbufferPixel(pixel, resolution));

  vec4 sum = vec4(0.0);
  float weightSum = 0.0;
  for (int tap = 0; tap < 9; tap++) {
    ivec2 offset = ivec2(tap % 3, tap / 3) - 1;
    ivec2 neighbour = clamp(pixel + offset, ivec2(0), ivec2(resolution) - 1);
    vec4 other = normalAndDepth(toGbufferPixel(neighbour, resolution));
    float weight = bilateralWeight(centre, other);
    sum += weight * texelFetch(noisy, neighbour, 0);
    weightSum += weight;
  }
  indirectCoarse = sum / weightSum;
}
