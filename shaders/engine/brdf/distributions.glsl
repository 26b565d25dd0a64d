// D and G for any of three distributions, with a different α along the tangent
// and the bitangent. The distributions differ most in the tail: the glow round
// a highlight. Directions are in tangent space, where the normal is +z.
#include "engine/brdf/microfacet.glsl"

// @group distribution

// @menu ggx {ggx, beckmann, gtr} beckmann has no tail, and gtr any that you
// like.
uniform int kind;
const int KIND_GGX = 0;
const int KIND_BECKMANN = 1;
const int KIND_GTR = 2;

// @param 1.5 [1, 8] For gtr. 2 is GGX; less gives a longer tail.
uniform float gamma;

const vec3 NORMAL_TS = vec3(0.0, 0.0, 1.0);

// GGX, stretched (Burley 2012):
//
//   D(h)  =  1 / (π αx αy ((hx / αx)² + (hy / αy)² + hz²)²)
float D_GGXAnisotropic(vec3 h, vec2 alpha) {
  vec3 stretched = vec3(h.xy / alpha, h.z);
  return 1.0 / (PI * alpha.x * alpha.y * square(dot(stretched, stretched)));
}

// Slopes with a Gaussian distribution (Beckmann and Spizzichino 1963):
//
//   D(h)  =  exp(-tan²θ / α²) / (π α² cos⁴θ),   where cos θ = n·h
float D_Beckmann(vec3 h, vec2 alpha) {
  float cosTheta = max(h.z, 1e-4);
  vec2 slope = h.xy / (alpha * cosTheta);
  return exp(-dot(slope, slope)) /
         (PI * alpha.x * alpha.y * square(square(cosTheta)));
}

// Generalised Trowbridge-Reitz with the power γ = 1 (Berry 1923; Burley 2012):
//
//   D(h)  =  (α² - 1) / (π ln α² (α² cos²θ + sin²θ))
float D_GTR1(vec3 h, float alpha) {
  float alpha2 = alpha * alpha;
  return (alpha2 - 1.0) /
         (PI * log(alpha2) * (alpha2 * h.z * h.z + dot(h.xy, h.xy)));
}

// The same with any power: D(h) ∝ 1 / (α² cos²θ + sin²θ)^γ.
float D_GTR(vec3 h, float alpha, float power) {
  if (power < 1.01) return D_GTR1(h, min(alpha, 0.999));
  float alpha2 = square(min(alpha, 0.999));
  float peak = (power - 1.0) * (1.0 - alpha2) /
               (PI * alpha2 * (1.0 - pow(alpha2, power - 1.0)));
  return peak * pow(h.z * h.z + dot(h.xy, h.xy) / alpha2, -power);
}

// Smith's Λ for Beckmann, by the rational fit of Walter et al. 2007.
float lambdaBeckmann(float NoV, float alpha) {
  float a = NoV / max(alpha * sqrt(max(1.0 - NoV * NoV, 0.0)), 1e-6);
  if (a >= 1.6) return 0.0;
  return (1.0 - 1.259 * a + 0.396 * a * a) / (3.535 * a + 2.181 * a * a);
}

// D of the chosen distribution.
float distributionD(vec3 h, vec2 alpha) {
  if (kind == KIND_BECKMANN) return D_Beckmann(h, alpha);
  if (kind == KIND_GTR) return D_GTR(h, sqrt(alpha.x * alpha.y), gamma);
  if (alpha.x != alpha.y) return D_GGXAnisotropic(h, alpha);
  return D_GGX(NORMAL_TS, h, alpha.x);
}

// Λ of the chosen distribution. GTR's has no closed form, and borrows GGX's.
float distributionLambda(vec3 v, vec2 alpha) {
  // Masking depends only on the α along the way that v leans.
  float cos2Phi = v.x * v.x / max(dot(v.xy, v.xy), 1e-20);
  float alphaV = sqrt(mix(square(alpha.y), square(alpha.x), cos2Phi));
  if (kind == KIND_BECKMANN) return lambdaBeckmann(v.z, alphaV);
  return lambdaGGX(v.z, alphaV);
}

// G of the chosen distribution.
float maskingG(vec3 l, vec3 v, vec2 alpha) {
  return G_Smith(distributionLambda(l, alpha), distributionLambda(v, alpha));
}
