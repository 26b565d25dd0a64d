// Importance sampling of the Disney BRDF: choose one of its three lobes, then
// a direction ωi where that lobe is large. ωo points to the viewer, and both
// are in tangent space. With a switch off, that lobe samples the hemisphere
// uniformly: the same picture, with more noise.
#include "engine/brdf/disney.glsl"
#include "engine/brdf/ggx_sampling.glsl"

// @group lobes

// @param true Samples the diffuse lobe by the cosine. Off: all directions
// alike.
uniform bool cosine;
// @param true Samples the specular lobe by its visible normals. Off:
// reflections sparkle.
uniform bool ggx;
// @param true Samples the clearcoat's highlight. Off: it sparkles.
uniform bool clearcoat;

struct BsdfSample {
  vec3 wi;
  vec3 weight; // f cos θi / pdf.
  float pdf;   // By solid angle. 0 stands for a mirror's delta distribution.
};

// A number for each lobe.
struct Lobes {
  float diffuse;
  float specular;
  float clearcoat;
};

const float UNIFORM_HEMISPHERE_PDF = 1.0 / (2.0 * PI);

vec3 sampleUniformHemisphere(vec2 u) {
  return sphericalDirection(1.0 - u.x, u.y);
}

// Malley's method: lift an even point of the disc. The pdf is cos θ / π.
vec3 sampleCosineHemisphere(vec2 u) {
  return vec3(sqrt(u.x) * sphericalDirection(0.0, u.y).xy, sqrt(1.0 - u.x));
}

// A facet normal h with the pdf D_GTR1(h) cos θ, by inverting its CDF (Burley
// 2012):
//
//   sin²θ  =  ((α²)^u - α²) / (1 - α²)
vec3 sampleGtr1(float alpha, vec2 u) {
  float alpha2 = alpha * alpha;
  float sin2Theta = (pow(alpha2, u.x) - alpha2) / (1.0 - alpha2);
  return vec3(sqrt(max(sin2Theta, 0.0)) * sphericalDirection(0.0, u.y).xy,
              sqrt(max(1.0 - sin2Theta, 0.0)));
}

// The probability of choosing each lobe: about the light that it reflects.
Lobes lobePmf(SurfaceData s, vec3 wo) {
  if (s.isLambert) return Lobes(1.0, 0.0, 0.0);
  float diffuse = (1.0 - s.metallic) * (max3(s.baseColor) + 0.1 * s.sheen);
  float specular = max3(F_Schlick(specularF0(s), wo.z)) + 0.01;
  float coat = 0.25 * s.clearcoat * mix(0.1, 1.0, schlickWeight(wo.z));
  float sum = diffuse + specular + coat;
  return Lobes(diffuse / sum, specular / sum, coat / sum);
}

// The pdf with which sampleBsdf draws ωi. Any lobe k might have drawn it, so
// with P_k the probability of that lobe, and p_k its own pdf:
//
//   p(ωi)  =  Σ P_k p_k(ωi)
float bsdfPdf(SurfaceData s, vec3 wo, vec3 wi) {
  if (min(wo.z, wi.z) <= 0.0) return 0.0;
  float diffusePdf = cosine ? wi.z / PI : UNIFORM_HEMISPHERE_PDF;
  if (s.isLambert) return diffusePdf;

  vec3 h = normalize(wo + wi);
  float specularPdf = UNIFORM_HEMISPHERE_PDF;
  if (ggx) specularPdf = ggxReflectionPdf(wo, h, specularAlpha(s));
  if (isPerfectMirror(s)) specularPdf = 0.0;

  // Reflecting about h spreads a solid angle by 4 ωo·h: the Jacobian.
  float coatPdf = UNIFORM_HEMISPHERE_PDF;
  if (clearcoat && s.clearcoat > 0.0) {
    coatPdf = D_GTR1(h, clearcoatAlpha(s)) * h.z / (4.0 * dot(wo, h));
  }

  Lobes P = lobePmf(s, wo);
  return P.diffuse * diffusePdf + P.specular * specularPdf +
         P.clearcoat * coatPdf;
}

// uLobe chooses the lobe, and u the direction.
BsdfSample sampleBsdf(SurfaceData s, vec3 wo, float uLobe, vec2 u) {
  Lobes P = lobePmf(s, wo);
  vec3 wi = sampleUniformHemisphere(u);
  if (uLobe < P.diffuse) {
    if (cosine) wi = sampleCosineHemisphere(u);
  } else if (uLobe < 1.0 - P.clearcoat) {
    // A mirror has a delta in both f and the pdf, and the two cancel.
    if (isPerfectMirror(s)) {
      vec3 F = F_Schlick(specularF0(s), wo.z);
      return BsdfSample(vec3(-wo.xy, wo.z), F / P.specular, 0.0);
    }
    if (ggx) wi = reflect(-wo, sampleGgxVndf(wo, specularAlpha(s), u));
  } else if (clearcoat) {
    wi = reflect(-wo, sampleGtr1(clearcoatAlpha(s), u));
  }

  float pdf = bsdfPdf(s, wo, wi);
  vec3 weight = pdf > 0.0 ? disneyBrdf(s, wi, wo) * wi.z / pdf : vec3(0.0);
  return BsdfSample(wi, weight, pdf);
}
