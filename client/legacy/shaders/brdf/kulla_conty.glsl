// Kulla and Conty 2017: a second, broad lobe gives back just the light that bounces between facets.
#include "lib/math.glsl"

uniform sampler2D reflectance;

// Scale, bias, and the shares that are lost: 1 - E and 1 - Eavg.
vec4 reflectanceAt(float cosine, float roughness) {
  return textureLod(reflectance, (63.0 * vec2(cosine, roughness) + 0.5) / 64.0, 0.0);
}

// Each further bounce is tinted again, which is a geometric series.
vec3 repeatedTint(vec3 f0, float meanLost) {
  vec3 meanFresnel = (20.0 * f0 + 1.0) / 21.0;
  return meanFresnel * (1.0 - meanLost) / max(1.0 - meanFresnel * meanLost, 1e-4);
}

// Over all l, this reflects 1 - E(v) of white light.
vec3 kullaConty(vec3 v, vec3 l, float roughness, vec3 f0) {
  vec4 outward = reflectanceAt(v.z, roughness), inward = reflectanceAt(l.z, roughness);
  return repeatedTint(f0, outward.w) * outward.z * inward.z / (PI * max(outward.w, 1e-4));
}
