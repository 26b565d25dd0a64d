// The Disney BRDF (Burley 2012). v points to the viewer and l to the light, in the surface's frame.
#include "brdf/distribution.glsl"
#include "brdf/features.glsl"
#include "brdf/material.glsl"
#include "lib/color.glsl"
#if HAS_KULLA_CONTY
#include "brdf/kulla_conty.glsl"
#endif

// Below this roughness a highlight is too narrow for floats, and the surface is a perfect mirror.
bool isMirror(Material m) {
  return m.roughness < 0.03;
}

// The hue and saturation of the base colour, without its brightness.
vec3 tintOf(Material m) {
  float brightness = luminance(m.baseColor);
  return brightness > 0.0 ? m.baseColor / brightness : vec3(1.0);
}

// What the surface reflects head on.
vec3 f0Of(Material m) {
  return mix(0.08 * m.specular * mix(vec3(1.0), tintOf(m), m.specularTint), m.baseColor, m.metallic);
}

vec2 alphaOf(Material m) {
  float aspect = sqrt(1.0 - 0.9 * m.anisotropic);
  return max(square(m.roughness) * vec2(1.0 / aspect, aspect), 1e-3);
}

float clearcoatAlphaOf(Material m) {
  return mix(0.1, 0.001, m.clearcoatGloss);
}

// Diffuse light, subsurface scattering and sheen.
vec3 diffuseLobe(Material m, vec3 v, vec3 l) {
  if (m.isLambert) return m.baseColor / PI;
  float LoH = dot(l, normalize(v + l)), retro = retroreflection(v, l, m.roughness);

  // Subsurface: after Hanrahan and Krueger 1993, scaled to keep about the same albedo.
  vec2 flattened = mix(vec2(1.0), vec2(LoH * LoH * m.roughness),
                       vec2(schlickWeight(v.z), schlickWeight(l.z)));
  float subsurface = 1.25 * (flattened.x * flattened.y * (1.0 / (v.z + l.z) - 0.5) + 0.5);

  vec3 sheen = m.sheen * schlickWeight(LoH) * mix(vec3(1.0), tintOf(m), m.sheenTint);
  return (1.0 - m.metallic) * (m.baseColor / PI * mix(retro, subsurface, m.subsurface) + sheen);
}

// A varnish with an index of 1.5.
vec3 clearcoatLobe(Material m, vec3 v, vec3 l, float alpha) {
  vec3 h = normalize(v + l);
  float shadowing = V1_Smith(v, vec2(0.25)) * V1_Smith(l, vec2(0.25));
  return 0.25 * m.clearcoat * D_GTR1(h, alpha) * shadowing * F_Schlick(vec3(0.04), dot(l, h));
}

// A mirror's own lobe is left out: no direction but the sampled one ever finds it.
vec3 evaluateBrdf(Material m, vec3 v, vec3 l) {
  if (min(v.z, l.z) <= 0.0) return vec3(0.0);
  vec3 f = diffuseLobe(m, v, l);
  if (m.isLambert) return f;

  // Specular: facets that mirror l into v, and that both can see.
  vec2 alpha = alphaOf(m);
  if (!isMirror(m)) f += facetLobe(v, l, alpha, alpha) * F_Schlick(f0Of(m), dot(l, normalize(v + l)));
#if HAS_KULLA_CONTY
  f += kullaConty(v, l, m.roughness, f0Of(m));
#endif
  if (m.clearcoat > 0.0) f += clearcoatLobe(m, v, l, clearcoatAlphaOf(m));
  return f;
}
