// Three ways for facets to be spread. They differ most in the tail: the glow round a highlight.
#include "brdf/microfacet.glsl"

uniform int kind;    // @menu ggx {ggx, beckmann, gtr} beckmann has no tail, and gtr any that you like.
uniform float gamma; // @param 1.5 [1, 8] For gtr. 2 is GGX; less gives a longer tail.

// Slopes with a normal distribution (Beckmann and Spizzichino 1963).
float D_Beckmann(vec3 h, vec2 alpha) {
  vec2 slope = h.xy / (alpha * max(h.z, 1e-4));
  return exp(-dot(slope, slope)) / (PI * alpha.x * alpha.y * square(square(max(h.z, 1e-4))));
}

// Generalised Trowbridge-Reitz (Burley 2012): GGX with another power.
float D_GTR(vec3 h, float alpha, float power) {
  if (power < 1.01) return D_GTR1(h, min(alpha, 0.999));
  float alpha2 = square(min(alpha, 0.999));
  float peak = (power - 1.0) * (1.0 - alpha2) / (PI * alpha2 * (1.0 - pow(alpha2, power - 1.0)));
  return peak * pow(dot(h.xy, h.xy) / alpha2 + h.z * h.z, -power);
}

// Smith's Λ for Beckmann facets: how much more is hidden than seen from v (Walter et al. 2007).
float hiddenBeckmann(vec3 v, vec2 alpha) {
  float a = v.z / max(length(alpha * v.xy), 1e-6);
  return a < 1.6 ? (1.0 - 1.259 * a + 0.396 * a * a) / (3.535 * a + 2.181 * a * a) : 0.0;
}

float distributionOf(vec3 h, vec2 alpha) {
  if (kind == 0) return D_GGX(h, alpha);
  return kind == 1 ? D_Beckmann(h, alpha) : D_GTR(h, sqrt(alpha.x * alpha.y), gamma);
}

// D G / (4 NoV NoL): Cook and Torrance's BRDF, but for Fresnel. D may be `widened` for a large light.
// GTR's masking has no closed form, so it borrows GGX's.
float facetLobe(vec3 v, vec3 l, vec2 alpha, vec2 widened) {
  float seen = V_SmithCorrelated(v, l, alpha);
  if (kind == 1) seen = 0.25 / (v.z * l.z * (1.0 + hiddenBeckmann(v, alpha) + hiddenBeckmann(l, alpha)));
  return distributionOf(normalize(v + l), widened) * seen;
}
