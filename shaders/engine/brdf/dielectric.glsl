// Glass, smooth or rough (Walter et al. 2007). Each facet h reflects the
// fraction F of the light, and refracts the rest by Snell's law:
//
//              F D G                     |ωi·h| |ωo·h| (1 - F) D G
//   fr  =  -------------      ft  =  ---------------------------------
//           4 |ωi.z ωo.z|             |ωi.z ωo.z| (η ωi·h + ωo·h)²
//
// D and G are GGX's. η is the index of refraction beyond the surface, over that
// on ωo's side. Directions are in tangent space, and ωo.z is above 0.
#include "engine/brdf/disney_sampling.glsl"

// Fresnel's equations for unpolarised light. Past the critical angle all is
// reflected: total internal reflection.
float F_Dielectric(float cosThetaI, float eta) {
  float cos2ThetaT = 1.0 - (1.0 - cosThetaI * cosThetaI) / (eta * eta);
  if (cos2ThetaT <= 0.0) return 1.0;
  float cosThetaT = sqrt(cos2ThetaT);
  float rs = (cosThetaI - eta * cosThetaT) / (cosThetaI + eta * cosThetaT);
  float rp = (eta * cosThetaI - cosThetaT) / (eta * cosThetaI + cosThetaT);
  return 0.5 * (rs * rs + rp * rp);
}

// With an η of 1 no facet bends a ray, so roughness has no effect.
bool isSmoothGlass(SurfaceData s) {
  return isPerfectMirror(s) || s.isThin || abs(s.ior - 1.0) < 1e-3;
}

// A ray crosses two surfaces of a solid, and so gets the base colour once.
vec3 glassTint(SurfaceData s) {
  return s.isThin ? s.baseColor : sqrt(s.baseColor);
}

// The rough BSDF f. Alpha is the pdf with which sampleDielectric draws ωi.
vec4 dielectricBsdfAndPdf(SurfaceData s, vec3 wo, vec3 wi) {
  if (isSmoothGlass(s) || wi.z == 0.0) return vec4(0.0);

  // The one facet that sends ωo to ωi.
  bool isReflected = wi.z > 0.0;
  vec3 h = normalize(wo + (isReflected ? 1.0 : s.ior) * wi);
  h *= sign(h.z);
  float OoH = dot(wo, h);
  float IoH = dot(wi, h);
  if (!(OoH > 0.0 && IoH * wi.z > 0.0)) return vec4(0.0);

  float alpha = square(s.roughness);
  float D = D_GGX(NORMAL_TS, h, alpha);
  float G = G_Smith(lambdaGGX(wo.z, alpha), lambdaGGX(abs(wi.z), alpha));
  float F = F_Dielectric(OoH, s.ior);
  float facetPdf = D * OoH / (wo.z * (1.0 + lambdaGGX(wo.z, alpha)));
  if (isReflected) {
    vec3 fr = vec3(F * D * G / (4.0 * wi.z * wo.z));
    return vec4(fr, F * facetPdf / (4.0 * OoH));
  }
  float spread = square(s.ior * IoH + OoH);
  float ft = -IoH * OoH * (1.0 - F) * D * G / (-wi.z * wo.z * spread);
  float pdf = (1.0 - F) * facetPdf * square(s.ior) * -IoH / spread;
  return vec4(ft * glassTint(s), pdf);
}

// Draws a facet that ωo can see, then reflects with the probability F.
BsdfSample sampleDielectric(SurfaceData s, vec3 wo, float uLobe, vec2 u) {
  vec3 h = NORMAL_TS;
  if (!isSmoothGlass(s)) h = sampleGgxVndf(wo, vec2(square(s.roughness)), u);
  float F = F_Dielectric(dot(wo, h), s.ior);
  if (s.isThin) F = 2.0 * F / (1.0 + F); // Light bounces between its two faces.

  bool isReflected = uLobe < F;
  float eta = s.isThin ? 1.0 : s.ior;
  vec3 wi = isReflected ? reflect(-wo, h) : refract(-wo, h, 1.0 / eta);
  if (isReflected != (wi.z > 0.0)) return BsdfSample(wi, vec3(0.0), 0.0);

  // F and its probability cancel. Refraction narrows a beam, by η².
  if (isSmoothGlass(s)) {
    vec3 weight = isReflected ? vec3(1.0) : glassTint(s) / (eta * eta);
    return BsdfSample(wi, weight, 0.0);
  }
  vec4 found = dielectricBsdfAndPdf(s, wo, wi);
  vec3 weight = found.a > 0.0 ? found.rgb * abs(wi.z) / found.a : vec3(0.0);
  return BsdfSample(wi, weight, found.a);
}
