// The light that reaches a surface from everything but the lamps.
#include "brdf/features.glsl"
#include "brdf/kulla_conty.glsl"
#include "environment/environment.glsl"
#include "lib/color.glsl"

// Mirrors show a probe, baked transfer or the sky. There are samplers enough for only one of them.
#if HAS_PROBE
#include "reflection/reflected.glsl"
#else
#include "environment/prefiltered.glsl"
uniform sampler2D glossyLight;
bool isOnMirror(vec3 position, vec3 n) { return false; }
#endif

uniform sampler2D indirect;
uniform sampler2D skyLight;

// For the diffuse part. With no technique to find it, there is only the open sky.
vec3 ambientAt(vec2 uv, vec3 n) {
  return textureSize(indirect, 0).x > 1 ? texture(indirect, uv).rgb : lookAlong(skyLight, n, 0.0);
}

// For the mirrors: the prefiltered environment, as far as the ambient light is the sky's.
vec3 mirroredAt(vec3 ambient, vec3 position, vec3 n, vec3 toCamera, float roughness) {
#if HAS_PROBE
  return withSurroundings(ambient, position, reflect(-toCamera, n), roughness);
#elif HAS_GLOSSY_TRANSFER
  vec4 transferred = textureLod(glossyLight, gl_FragCoord.xy / vec2(textureSize(glossyLight, 0)), 0.0);
  return mix(ambient, transferred.rgb, transferred.a);
#else
  if (!hasEnvironment()) return ambient;
  vec3 sky = lookAlong(skyLight, n, 0.0);
  vec3 open = prefilteredAlong(lobeDirection(n, toCamera, roughness), roughness);
  float skyShare = min((luminance(ambient) + 1e-6) / (luminance(sky) + 1e-6), 1.0);
  return max(ambient - skyShare * sky, 0.0) + skyShare * open;
#endif
}

// The share of even light from all round that the mirrors reflect in one bounce.
vec3 specularAlbedo(float NoV, float roughness, vec3 f0) {
  vec4 table = reflectanceAt(NoV, roughness);
  return f0 * table.x + table.y;
}
