// The Disney BRDF (Burley 2012): a diffuse lobe, a microfacet lobe and a
// clearcoat. l points to the light and v to the viewer, in tangent space.
#include "engine/brdf/distributions.glsl"
#include "engine/features.glsl"
#include "engine/surface_data.glsl"
#include "lib/color.glsl"
#if HAS_KULLA_CONTY
#include "engine/brdf/kulla_conty.glsl"
#endif

// Below this roughness a highlight is too narrow for floats.
bool isPerfectMirror(SurfaceData s) {
  return s.roughness < 0.03;
}

// The hue and saturation of the base colour, without its luminance.
vec3 baseTint(SurfaceData s) {
  float Y = luminance(s.baseColor);
  return Y > 0.0 ? s.baseColor / Y : vec3(1.0);
}

// What the surface reflects head on.
vec3 specularF0(SurfaceData s) {
  vec3 tint = mix(vec3(1.0), baseTint(s), s.specularTint);
  return mix(0.08 * s.specular * tint, s.baseColor, s.metallic);
}

// α = roughness², along the tangent and along the bitangent.
vec2 specularAlpha(SurfaceData s) {
  float aspect = sqrt(1.0 - 0.9 * s.anisotropic);
  return max(square(s.roughness) * vec2(1.0 / aspect, aspect), 1e-3);
}

float clearcoatAlpha(SurfaceData s) {
  return mix(0.1, 0.001, s.clearcoatGloss);
}

// Lambert, scaled at grazing angles: a smooth surface darkens there, and a
// rough one throws light back. Subsurface scattering and sheen join it.
vec3 disneyDiffuse(SurfaceData s, vec3 l, vec3 v) {
  if (s.isLambert) return s.baseColor / PI;
  float LoH = dot(l, normalize(l + v));
  vec2 grazing = vec2(schlickWeight(l.z), schlickWeight(v.z));

  float FD90 = 0.5 + (1.0 + dot(l, v)) * s.roughness;
  vec2 FD = mix(vec2(1.0), vec2(FD90), grazing);

  // After Hanrahan and Krueger 1993, scaled to keep about the same albedo.
  vec2 Fss = mix(vec2(1.0), vec2(LoH * LoH * s.roughness), grazing);
  float subsurface = 1.25 * (Fss.x * Fss.y * (1.0 / (l.z + v.z) - 0.5) + 0.5);

  vec3 diffuse = s.baseColor / PI * mix(FD.x * FD.y, subsurface, s.subsurface);
  vec3 sheenColor = mix(vec3(1.0), baseTint(s), s.sheenTint);
  vec3 sheen = s.sheen * schlickWeight(LoH) * sheenColor;
  return (1.0 - s.metallic) * (diffuse + sheen);
}

// The clearcoat's masking from one direction: GGX's G1 at a fixed α of 1/4.
float clearcoatG1(float NoV) {
  return 1.0 / (1.0 + lambdaGGX(NoV, 0.25));
}

// A varnish with an index of refraction of 1.5, so F0 = 0.04.
vec3 disneyClearcoat(SurfaceData s, vec3 l, vec3 v, float alpha) {
  vec3 h = normalize(l + v);
  float D = D_GTR1(h, alpha);
  float G = clearcoatG1(l.z) * clearcoatG1(v.z);
  vec3 F = F_Schlick(vec3(0.04), dot(l, h));
  return 0.25 * s.clearcoat * D * G * F / (4.0 * l.z * v.z);
}

// A perfect mirror's lobe is left out: only sampling ever finds it.
vec3 disneyBrdf(SurfaceData s, vec3 l, vec3 v) {
  if (min(l.z, v.z) <= 0.0) return vec3(0.0);
  vec3 f = disneyDiffuse(s, l, v);
  if (s.isLambert) return f;

  if (!isPerfectMirror(s)) {
    vec3 h = normalize(l + v);
    float D = distributionD(h, specularAlpha(s));
    float G = maskingG(l, v, specularAlpha(s));
    vec3 F = F_Schlick(specularF0(s), dot(v, h));
    f += D * G * F / (4.0 * l.z * v.z);
  }
#if HAS_KULLA_CONTY
  f += multiScatterBrdf(l.z, v.z, s.roughness, specularF0(s));
#endif
  if (s.clearcoat > 0.0) f += disneyClearcoat(s, l, v, clearcoatAlpha(s));
  return f;
}
