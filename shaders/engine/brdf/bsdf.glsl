// A whole material: a blend of the Disney BRDF and of glass.
#include "engine/brdf/dielectric.glsl"

// The weight of the glass. Metal lets no light through.
float glassWeight(SurfaceData s) {
  return HAS_GLASS == 1 ? s.transmission * (1.0 - s.metallic) : 0.0;
}

// What is left beside the glass, which has all of the metal.
SurfaceData opaquePart(SurfaceData s) {
  if (HAS_GLASS == 1) s.metallic /= max(1.0 - glassWeight(s), 1e-6);
  return s;
}

// f(ωo, ωi), without the lobes of a perfect mirror or of smooth glass.
vec3 surfaceBsdf(SurfaceData s, vec3 wo, vec3 wi) {
  vec3 f = disneyBrdf(opaquePart(s), wi, wo);
  float t = glassWeight(s);
  return t > 0.0 ? mix(f, dielectricBsdfAndPdf(s, wo, wi).rgb, t) : f;
}

// The pdf with which sampleSurface draws ωi.
float surfacePdf(SurfaceData s, vec3 wo, vec3 wi) {
  float pdf = bsdfPdf(opaquePart(s), wo, wi);
  float t = glassWeight(s);
  return t > 0.0 ? mix(pdf, dielectricBsdfAndPdf(s, wo, wi).a, t) : pdf;
}

// Chooses one of the two by its weight, and then a direction.
BsdfSample sampleSurface(SurfaceData s, vec3 wo, float uLobe, vec2 u) {
  float t = glassWeight(s);
  BsdfSample bs;
  if (uLobe < t) bs = sampleDielectric(s, wo, uLobe / t, u);
  else bs = sampleBsdf(opaquePart(s), wo, (uLobe - t) / (1.0 - t), u);

  // Unless the lobe was a delta, either might have drawn that direction.
  if (t > 0.0 && t < 1.0 && bs.pdf > 0.0) {
    bs.pdf = surfacePdf(s, wo, bs.wi);
    bs.weight = surfaceBsdf(s, wo, bs.wi) * abs(bs.wi.z) / bs.pdf;
  }
  return bs;
}
