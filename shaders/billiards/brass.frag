// Brushed brass, with tarnish, which is not a metal. The map is 25 cm across.
#include "billiards/five_maps.glsl"
#include "billiards/tiling.glsl"

uniform vec3 color;    // @color (0.89, 0.68, 0.32) What the clean metal reflects head on.
uniform float tarnish; // @param 0.3 [0, 1] 0 is newly polished.

Texel texelAt(vec2 uv) {
  float scratches = tiledNoise(uv, vec2(6, 256));
  float film = tarnish * smoothstep(0.3, 0.9, clouds(uv, vec2(8)));
  vec3 albedo = mix(color, vec3(0.16, 0.11, 0.04), film);
  float roughness = 0.28 + 0.08 * scratches + 0.3 * film;
  return Texel(albedo, 0.0001 * scratches, 1.0 - film, roughness, 1.0 - 0.3 * film);
}
