// The Disney BRDF (Burley 2012). v points to the viewer and l to the light, in the surface's frame.
#include "brdf/material.glsl"
#include "brdf/microfacet.glsl"
#include "lib/color.glsl"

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

// A mirror's own lobe is left out: no direction but the sampled one ever finds it.
vec3 evaluateBrdf(Material m, vec3 v, vec3 l) {
  if (min(v.z, l.z) <= 0.0) return vec3(0.0);
  if (m.isLambert) return m.baseColor / PI;
  vec3 h = normalize(v + l);
  float LoH = dot(l, h);
  vec2 grazing = vec2(schlickWeight(v.z), schlickWeight(l.z));

  // Diffuse.
  float retro = retroreflection(v, l, m.roughness);

  // Subsurface: after Hanrahan and Krueger 1993, scaled to keep about the same albedo.
  vec2 flattened = mix(vec2(1.0), vec2(LoH * LoH * m.roughness), grazing);
  float subsurface = 1.25 * (flattened.x * flattened.y * (1.0 / (v.z + l.z) - 0.5) + 0.5);

  vec3 sheen = m.sheen * schlickWeight(LoH) * mix(vec3(1.0), tintOf(m), m.sheenTint);
  vec3 f = (1.0 - m.metallic) * (m.baseColor / PI * mix(retro, subsurface, m.subsurface) + sheen);

  // Specular: facets that mirror l into v, and that both can see.
  vec2 alpha = alphaOf(m);
  if (!isMirror(m)) f += D_GGX(h, alpha) * V_SmithCorrelated(v, l, alpha) * F_Schlick(f0Of(m), LoH);

  // Clearcoat: a varnish with an index of 1.5.
  if (m.clearcoat > 0.0) {
    float shadowing = V1_Smith(v, vec2(0.25)) * V1_Smith(l, vec2(0.25));
    f += 0.25 * m.clearcoat * D_GTR1(h, clearcoatAlphaOf(m)) * shadowing * F_Schlick(vec3(0.04), LoH);
  }
  return f;
}
