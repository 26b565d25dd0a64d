// The table's cloth: fine wool, woven over and under. The map is 16 cm across.
#include "billiards/five_maps.glsl"
#include "billiards/tiling.glsl"
#include "lib/math.glsl"

uniform vec3 color;  // @color (0.012, 0.17, 0.075) The dye. Tournaments use blue, for television.
uniform int threads; // @param 128 [8, 128] Each way across the map. With few, it is sacking.
uniform float nap;   // @param 0.5 [0, 1] How unevenly the loose fibres lie.
uniform float sheen; // @param 0 [0, 1] Smooths the weave and lowers the roughness. At 1 it shines like ice.

Texel texelAt(vec2 uv) {
  // Each thread rises over one that crosses it, and dips under the next.
  vec2 weave = uv * float(threads);
  vec2 roundness = abs(sin(PI * weave));
  bool isWarpOnTop = mod(floor(weave.x) + floor(weave.y), 2.0) == 0.0;
  float rise = isWarpOnTop ? roundness.x * sqrt(roundness.y) : roundness.y * sqrt(roundness.x);

  // Loose fibres mottle it, both finely and in patches.
  float fibres = tiledNoise(uv, vec2(200)) + 0.6 * clouds(uv, vec2(24)) - 0.8;
  vec3 albedo = color * (0.85 + 0.25 * rise + 0.7 * nap * fibres);
  float height = 0.07 * (1.0 - sheen) * rise / float(threads);
  return Texel(albedo, height, 0.0, mix(0.9, 0.2, sheen), 0.85 + 0.15 * rise);
}
