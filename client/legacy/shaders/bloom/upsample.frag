// Bloom, on the way up (Jimenez 2014): enlarges each level with a tent filter and adds the next.
// Blurs of doubling width sum to a sharp core with a long faint tail, like the glare of a real lens.
#include "bloom/bloom.glsl"

uniform sampler2D coarser;  // The mean of all smaller levels.
uniform sampler2D sameSize; // This level, from the way down.
uniform int coarserLevels;  // How many levels `coarser` holds.
uniform bool isLast;

uniform float radius; // @param 1 [0, 3 texels] The width of the tent. At 0 the levels show as blocks.

in vec2 uv;
out vec4 glow;

void main() {
  // A 3 x 3 tent: weights 1, 2, 1 each way.
  vec2 stride = radius / vec2(textureSize(coarser, 0));
  vec3 enlarged = vec3(0.0);
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) {
      float weight = float((2 - abs(x)) * (2 - abs(y))) / 16.0;
      enlarged += weight * textureLod(coarser, uv + vec2(x, y) * stride, 0.0).rgb;
    }
  }

  // Every level counts equally, so the mean keeps the picture's energy.
  vec3 mean = mix(enlarged, texture(sameSize, uv).rgb, 1.0 / float(coarserLevels + 1));
  glow = isLast ? scattered(mean) : vec4(mean, 1.0);
}
