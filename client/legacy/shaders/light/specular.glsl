// What the layer of tiny mirrors makes of a lamp that is taken to lie in one direction.
#include "brdf/distribution.glsl"

// A light that looks large spreads its highlight as roughness does, so its size adds to alpha (Karis 2013).
vec2 widenedBy(vec3 towardLight, vec2 alpha) {
  return sqrt(alpha * alpha + 0.25 * length(towardLight) / PI);
}

// The mirrors' BRDF, in the surface's frame.
vec3 specular(vec3 v, vec3 towardLight, vec2 alpha, vec3 f0) {
  vec3 l = normalize(towardLight);
  return facetLobe(v, l, alpha, widenedBy(towardLight, alpha)) * F_Schlick(f0, dot(v, normalize(v + l)));
}

vec3 specular(vec3 v, vec3 towardLight, float roughness, vec3 f0) {
  return specular(v, towardLight, vec2(max(square(roughness), 1e-3)), f0);
}
