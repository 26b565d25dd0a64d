// Varnished wood, for the table and the furniture. Each piece stains it darker. The map is 55 cm across.
#include "billiards/five_maps.glsl"
#include "billiards/grain.glsl"

uniform vec3 pale;     // @color (0.62, 0.33, 0.15) The wood between the rings.
uniform vec3 dark;     // @color (0.12, 0.045, 0.02) The rings and the pores.
uniform float varnish; // @param 0.8 [0, 1] 0 is bare wood, and 1 a French polish.

Texel texelAt(vec2 uv) {
  vec2 grain = woodGrain(uv);

  // Varnish fills the pores, and is smoother than the wood.
  float depth = grain.y * (1.05 - varnish);
  float roughness = mix(0.75, 0.18, varnish) + 0.2 * depth;
  return Texel(mix(pale, dark, grain.x), -0.0004 * depth, 0.0, roughness, 1.0 - 0.3 * depth);
}
