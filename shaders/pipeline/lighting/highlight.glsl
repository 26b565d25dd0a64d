// The highlight of an area light that is taken to lie in one direction.
// Directions are in tangent space.
#include "engine/brdf/distributions.glsl"
#include "engine/surface_data.glsl"

// A light that looks large spreads its highlight as roughness does (after Karis
// 2013). If it fills the solid angle Ω, its angular radius is about √(Ω / π),
// and h moves by half as much as l:
//
//   α'²  =  α² + Ω / (4π)
vec2 widenAlpha(vec2 alpha, float solidAngle) {
  return sqrt(alpha * alpha + 0.25 * solidAngle / PI);
}

// F0, for the passes that leave out a material's tint and anisotropy.
vec3 untintedF0(SurfaceData s) {
  return mix(vec3(0.08 * s.specular), s.baseColor, s.metallic);
}

// Their specular lobe (Cook and Torrance 1982):
//
//   Fr  =  D G F / (4 (n·l) (n·v))
vec3 isotropicSpecularBrdf(SurfaceData s, vec3 l, vec3 v, float solidAngle) {
  vec3 h = normalize(l + v);
  vec2 alpha = vec2(max(square(s.roughness), 1e-3));
  float D = distributionD(h, widenAlpha(alpha, solidAngle));
  // On a back face, v has been raised to the horizon and is not of unit length.
  float G = maskingG(l, normalize(v), alpha);
  vec3 F = F_Schlick(untintedF0(s), dot(v, h));
  return D * G * F / (4.0 * l.z * v.z);
}
