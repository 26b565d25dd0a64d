// Forward shading: lights a surface as it is drawn, with no G-buffer. One shadow tap will do in a reflection.
#include "lib/surface.glsl"
#include "light/specular.glsl"
#include "shadow/views.glsl"

uniform sampler2DShadow shadowMap;

in vec3 position;
in vec3 worldNormal;
in vec2 surfaceUv;
in vec3 tint;
flat in vec3 glow;
flat in vec3 ownFinish;

// The radiance toward `eye` from the lamps and the surface's own glow.
vec3 directLight(vec3 eye, vec3 albedo) {
  vec3 n = normalize(worldNormal);
  mat3 frame = frameAround(n);
  vec3 v = normalize(eye - position) * frame;
  v.z = max(v.z, 0.01);

  float metallic = ownFinish.x * texture(metallicMap, surfaceUv).r;
  float roughness = ownFinish.y * texture(roughnessMap, surfaceUv).r;
  vec3 f0 = mix(vec3(0.08 * ownFinish.z), albedo, metallic);

  vec3 radiance = glow;
  for (int light = 0; light < lightCount; light++) {
    vec3 toward = towardLight(light, position, n) * frame;
    if (!(toward.z > 1e-12)) continue;
    vec3 brdf = albedo * (1.0 - metallic) / PI + sign(max3(f0)) * specular(v, toward, roughness, f0);
    vec3 place = shadowPlace(light, position + 0.002 * metre * n);
    float visibility = textureGrad(shadowMap, place, vec2(0.0), vec2(0.0));
    radiance += visibility * brdf * lightRadiances[light] * toward.z;
  }
  return min(radiance, 60000.0);
}
