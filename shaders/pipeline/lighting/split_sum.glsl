// The split sum (Karis 2013): the specular lobe Fr under light from all round.
// The integral over the directions l splits into two factors, both baked:
//
//                      ∫ L(l) Fr n·l dl
//   ∫ L Fr n·l dl  ≈  ------------------  ×  ∫ Fr n·l dl
//                        ∫ Fr n·l dl
//
//                  =    prefiltered L     ×  (F0 A + B)
//
// L(l) is the radiance that arrives from l, n the normal, and F0 what the
// surface reflects head on. prefilter.frag bakes the first factor, and
// brdf_table.frag the second. This file looks them up and multiplies them.
#include "engine/brdf/disney.glsl"
#include "engine/brdf/kulla_conty.glsl"
#include "lib/color.glsl"
#include "pipeline/lighting/ambient.glsl"
#if HAS_PROBE
#include "pipeline/reflections/probe.glsl"
#else
#include "environment/prefiltered.glsl"
#endif

// The first factor: the mean radiance in the lobe. `ambient` is the mean over
// the whole hemisphere, which stands in where nothing sharper is known.
vec3 prefilteredRadiance(vec3 positionWS, vec3 n, vec3 vWS, float roughness,
                         vec3 ambient);

// The second factor: the fraction of even light that the lobe reflects. The
// energy table begins with the scale A and the bias B of brdf_table.frag.
vec3 specularAlbedo(float NoV, float roughness, vec3 F0) {
  vec4 table = sampleEnergyTable(NoV, roughness);
  float A = table.x;
  float B = table.y;
  return F0 * A + B;
}

// The radiance that the lobe reflects along vWS, toward the viewer.
vec3 splitSum(SurfaceData s, vec3 n, vec3 vWS, float NoV, vec3 ambient) {
  return prefilteredRadiance(s.position, n, vWS, s.roughness, ambient) *
         specularAlbedo(NoV, s.roughness, specularF0(s));
}

// The first factor has one of three sources. There are too few samplers for
// more than one at a time.
#if !HAS_PROBE && !HAS_GLOSSY_TRANSFER

// The prefiltered environment map.
vec3 prefilteredRadiance(vec3 positionWS, vec3 n, vec3 vWS, float roughness,
                         vec3 ambient) {
  if (!hasEnvironment()) return ambient;

  // A rough lobe leans from the mirror direction toward n.
  vec3 L = prefilteredAlong(lobeDirection(n, vWS, roughness), roughness);

  // The map knows nothing of what hides the sky. So it replaces only as much
  // of the ambient light as can have come from the sky.
  vec3 sky = skyRadiance(n); // What `ambient` would be under an open sky.
  float skyVisibility =
      min((luminance(ambient) + 1e-6) / (luminance(sky) + 1e-6), 1.0);
  return max(ambient - skyVisibility * sky, 0.0) + skyVisibility * L;
}

#elif HAS_PROBE

// A reflection probe.
vec3 prefilteredRadiance(vec3 positionWS, vec3 n, vec3 vWS, float roughness,
                         vec3 ambient) {
  return probeRadiance(positionWS, reflect(-vWS, n), roughness, ambient);
}

#else

uniform sampler2D glossyLight;

// Precomputed glossy transfer, which has found it for each pixel. Alpha is 0
// where that has nothing.
vec3 prefilteredRadiance(vec3 positionWS, vec3 n, vec3 vWS, float roughness,
                         vec3 ambient) {
  vec2 uv = gl_FragCoord.xy / vec2(textureSize(glossyLight, 0));
  vec4 transferred = textureLod(glossyLight, uv, 0.0);
  return mix(ambient, transferred.rgb, transferred.a);
}

#endif
