// The three terms of a microfacet BRDF (Cook and Torrance 1982). A surface is
// a field of tiny mirrors, the facets. Only those that face along the half
// vector h reflect the light's direction l into the viewer's direction v:
//
//                 D(h) G(l, v) F(v·h)                 l + v
//   f(l, v)  =  -----------------------        h = -----------
//                   4 (n·l) (n·v)                   | l + v |
//
// n is the surface's normal, and NoV stands for n·v. α says how widely the
// facets' slopes are spread: α = roughness². The 4 follows Walter et al. 2007;
// the paper of 1982 has π there.
#include "lib/math.glsl"

// D, the normal distribution function: the density of facets that face along
// h. It is per steradian, and ∫ D(h) (n·h) dh = 1, so it may well exceed 1.
// This is GGX (Trowbridge and Reitz 1975; Walter et al. 2007):
//
//                         α²
//   D(h)  =  -----------------------------
//             π ((n·h)² (α² - 1) + 1)²
float D_GGX(vec3 n, vec3 h, float alpha) {
  float alpha2 = alpha * alpha;
  float NoH2 = square(dot(n, h));
  // The bracket is (n·h)² α² + (1 - (n·h)²). In a sharp highlight that
  // subtraction would lose all of its digits, so take |n × h|², its equal.
  vec3 NxH = cross(n, h);
  return alpha2 / (PI * square(NoH2 * alpha2 + dot(NxH, NxH)));
}

// Smith's Λ for GGX: the area of facets that is hidden from the direction v,
// for each unit of area that is seen (Smith 1967; Heitz 2014):
//
//             sqrt(α² + (1 - α²) (n·v)²) / (n·v)  -  1
//   Λ(v)  =  ------------------------------------------
//                                2
float lambdaGGX(float NoV, float alpha) {
  float alpha2 = alpha * alpha;
  return 0.5 * (sqrt(alpha2 + (1.0 - alpha2) * NoV * NoV) / NoV - 1.0);
}

// G, the masking-shadowing function: the fraction of those facets that both
// the light and the viewer can see. This form is height-correlated: a facet
// that stands high tends to be seen by both (Heitz 2014):
//
//   G(l, v)  =  1 / (1 + Λ(l) + Λ(v))
float G_Smith(float lambdaL, float lambdaV) {
  return 1.0 / (1.0 + lambdaL + lambdaV);
}

// (1 - cos θ)⁵, which rises from 0 head on to 1 at a grazing angle.
float schlickWeight(float cosTheta) {
  float x = saturate(1.0 - cosTheta);
  return square(x * x) * x;
}

// F, the Fresnel term: the fraction of light that one facet reflects. F0 is
// what it reflects head on (Schlick 1994):
//
//   F(v·h)  =  F0 + (1 - F0) (1 - v·h)⁵
vec3 F_Schlick(vec3 F0, float VoH) {
  return F0 + (1.0 - F0) * schlickWeight(VoH);
}
