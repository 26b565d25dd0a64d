// What cook_torrance.frag adds to its standard model: multiple scattering
// (Kulla and Conty 2017), and the Disney BRDF's clearcoat, sheen and anisotropy
// (Burley 2012). l and v are in tangent space, which `frame` turns into world
// space. `ambient` is the mean radiance that arrives from all round.
#include "engine/brdf/disney.glsl"
#include "engine/brdf/ggx_sampling.glsl"
#include "engine/brdf/kulla_conty.glsl"
#include "pipeline/lighting/highlight.glsl"
#include "pipeline/lighting/split_sum.glsl"

// Fd. The includer defines it.
vec3 diffuseBrdf(SurfaceData s, vec3 l, vec3 v);

// The lobes beside Fd and Fr, for a light that fills `solidAngle`.
vec3 extraLobesBrdf(SurfaceData s, vec3 l, vec3 v, float solidAngle) {
  vec3 f = vec3(0.0);
#if HAS_KULLA_CONTY
  f += multiScatterBrdf(l.z, v.z, s.roughness, specularF0(s));
#endif
  if (s.clearcoat > 0.0) {
    // Its distribution has a long tail already, so it is widened less.
    float alpha = widenAlpha(vec2(clearcoatAlpha(s)), 0.1 * solidAngle).x;
    f += disneyClearcoat(s, l, v, alpha);
  }
  return f;
}

// The radiance that the same lobes reflect of the light from all round.
vec3 extraLobesIndirect(SurfaceData s, mat3 frame, vec3 v, vec3 ambient) {
  vec3 L = vec3(0.0);
#if HAS_KULLA_CONTY
  // This lobe is broad, and its albedo is F_ms (1 - E(n·v)).
  vec4 table = sampleEnergyTable(v.z, s.roughness);
  L += multiScatterFresnel(specularF0(s), table.w) * table.z * ambient;
#endif
#if HAS_LAYERS
  if (s.clearcoat > 0.0) {
    // This lobe is narrow, so its albedo is about F G in the mirror direction.
    vec3 F = F_Schlick(vec3(0.04), v.z);
    float G = square(clearcoatG1(v.z));
    float roughness = sqrt(clearcoatAlpha(s)) + 0.1;
    L += 0.25 * s.clearcoat * F * G *
         prefilteredRadiance(s.position, frame[2], frame * v, roughness,
                             ambient);
  }
#endif
  return L;
}

// ∫ Fd n·l dl: the fraction of even light that the diffuse lobe reflects.
vec3 diffuseAlbedo(SurfaceData s, vec3 v) {
#if HAS_LAYERS
  // Sheen and subsurface scattering change it. They are broad, so a few samples
  // will do. With a pdf of n·l / π, each is an estimate of π Fd.
  const int SAMPLES = 8;
  vec3 sum = vec3(0.0);
  for (int i = 0; i < SAMPLES; i++) {
    vec2 u = fibonacciLattice(i, SAMPLES);
    sum += PI * diffuseBrdf(s, sphericalDirection(sqrt(u.x), u.y), v);
  }
  return sum / float(SAMPLES);
#else
  return (1.0 - s.metallic) * s.baseColor;
#endif
}

// The normal to reflect the environment about, in world space. Brushed metal
// reflects as tiny cylinders would, so bend it along the direction of
// anisotropy (McAuley 2015).
vec3 anisotropicNormal(SurfaceData s, mat3 frame, vec3 v) {
#if HAS_LAYERS
  vec3 cylinderNormal = normalize(vec3(v.x, 0.0, v.z));
  float bend = s.anisotropic * min(s.roughness, 0.5);
  return normalize(frame * mix(NORMAL_TS, cylinderNormal, bend));
#else
  return frame[2];
#endif
}
