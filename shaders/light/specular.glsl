// The layer of tiny mirrors in Cook and Torrance 1982: what it makes of a lamp, and of light from all round.
#include "brdf/microfacet.glsl"

// The mirrors' BRDF, in the surface's frame. A light that looks large spreads its highlight as roughness
// does, so its size is added to alpha (Karis 2013).
vec3 specular(vec3 v, vec3 towardLight, float roughness, vec3 f0) {
  vec3 l = normalize(towardLight), h = normalize(v + l);
  vec2 alpha = vec2(max(square(roughness), 1e-3));
  vec2 widened = sqrt(alpha * alpha + 0.25 * length(towardLight) / PI);
  return D_GGX(h, widened) * V_SmithCorrelated(v, l, alpha) * F_Schlick(f0, dot(v, h));
}

// The share of even light from all round that the mirrors reflect. Roughness dulls the bright rim.
vec3 specularAlbedo(float NoV, float roughness, vec3 f0) {
  float lost = 0.7 * pow(roughness, 3.5);
  return mix(f0, vec3(1.0), schlickWeight(NoV) * square(1.0 - 0.9 * roughness)) * (1.0 - lost);
}
