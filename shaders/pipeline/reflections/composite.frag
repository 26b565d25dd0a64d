// Adds what a reflection technique traced, in place of the estimate that the
// lighting made without it. Both are a first factor of the split sum (Karis
// 2013), the mean radiance in the specular lobe:
//
//   L  +=  (F0 A + B) (L_traced - c L_prefiltered)
//
// c is the technique's confidence: the fraction of the lobe that it found.
// L_traced is multiplied by c already. F0 A + B is the second factor.
#include "engine/gbuffer_surface.glsl"
#include "engine/lights.glsl"
#include "lib/sampling.glsl"
#include "pipeline/lighting/ambient.glsl"
#include "pipeline/lighting/gains.glsl"
#include "pipeline/lighting/half_float.glsl"
#include "pipeline/lighting/highlight.glsl"
#include "pipeline/lighting/split_sum.glsl"
#include "pipeline/reflections/planar_mirror.glsl"

uniform sampler2D lit;
uniform sampler2D occlusion;
uniform sampler2D reflection; // L_traced, and c in alpha.

in vec2 uv;
out vec4 reflecting; // @replaces lit The same, with reflections.

#if LAMBERT_ONLY

uniform sampler2D visibility;

// Σ V Fr E: the highlights of the lights. Each gives an irradiance E, of which
// the fraction V is not in shadow.
vec3 directSpecular(SurfaceData s, mat3 frame, vec3 v) {
  vec3 L = vec3(0.0);
  vec4 V = texture(visibility, uv);
  for (int i = 0; i < numLights; i++) {
    Light light = getLight(i, s.position);
    light.recess = 0.0; // A disc's bulge adds too little to a highlight.
    vec3 l = normalize(light.positionWS - s.position) * frame;
    if (l.z <= 0.01) continue;
    vec3 E = direct * V[i] * directIrradiance(light, s.position, frame[2]);

    // The solid angle that shows, from E = radiance × solid angle × n·l.
    float solidAngle = max3(E) / max(max3(light.radiance), 1e-6) / l.z;
    L += isotropicSpecularBrdf(s, l, v, solidAngle + 1e-6) * E;
  }
  return L;
}

#endif

void main() {
  reflecting = texture(lit, uv);
  SurfaceData s = gbufferSurface(ivec2(gl_FragCoord.xy));
  mat3 frame = frameAround(s.normal);
  vec3 n = frame[2];
  if (s.metallic + s.specular == 0.0 || isOnMirror(s.position, n)) return;
  vec3 v = viewDirectionTS(s, frame);

  // The lighting's estimate, and the second factor.
  vec3 ambient = ambientRadiance(uv, n);
  vec3 estimate =
      texture(occlusion, uv).r *
      prefilteredRadiance(s.position, n, frame * v, s.roughness, ambient);
  vec3 weight =
      bounced * s.occlusion * specularAlbedo(v.z, s.roughness, untintedF0(s));

  vec3 L = reflecting.rgb;
#if LAMBERT_ONLY
  // The lighting was Lambert's alone. A metal has no diffuse lobe, and all of
  // the specular lobe is still to add.
  L *= 1.0 - s.metallic;
  L += directSpecular(s, frame, v) + weight * estimate;
#endif

  // Swap the estimate for what was traced.
  vec4 traced = texture(reflection, uv);
  L += weight * (traced.rgb - traced.a * estimate);
  reflecting.rgb = clampToHalfFloat(L);
}
