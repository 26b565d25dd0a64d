// Which surfaces are too rough for a reflection technique.

// @group gloss

// @param 0.7 [0.1, 1] Rougher surfaces get no reflections of their own.
uniform float roughest;

// 1 for a smooth surface, fading to 0 at the limit.
float reflectionFade(float roughness) {
  return 1.0 - smoothstep(roughest - 0.1, roughest + 0.01, roughness);
}
