// Forward shading: lights a surface as it is drawn, with no G-buffer.
//
//   L  =  Le  +  Σ V (Fd + Fr) E
//
// Le is the emission, and Fd and Fr are the diffuse and specular lobes. Each
// light gives an irradiance E, of which the fraction V is not in shadow.
#include "engine/shadows.glsl"
#include "lib/scale.glsl"
#include "pipeline/lighting/highlight.glsl"

uniform sampler2DShadow shadowMap;

// L: the radiance toward `eyeWS`, without indirect light.
vec3 shadeForward(SurfaceData s, vec3 eyeWS) {
  mat3 frame = frameAround(s.normal);
  vec3 v = normalize(eyeWS - s.position) * frame;
  v.z = max(v.z, 0.01);

  vec3 Fd = (1.0 - s.metallic) * s.baseColor / PI;
  float hasSpecular = sign(max3(untintedF0(s)));
  // A normal offset keeps the surface from shadowing itself.
  vec3 receiverWS = s.position + 0.002 * metre * s.normal;

  vec3 L = s.emission;
  for (int i = 0; i < numShadowedLights; i++) {
    Light light = getLight(i, s.position);
    vec3 lightVector = vectorIrradiance(light, s.position, s.normal) * frame;
    if (!(lightVector.z > 1e-12)) continue; // It is below the horizon.
    vec3 l = normalize(lightVector);
    vec3 E = light.radiance * lightVector.z;
    vec3 Fr = hasSpecular * isotropicSpecularBrdf(s, l, v, length(lightVector));

    // One tap of the shadow map will do in a reflection.
    float V = compareShadow(shadowMap, shadowCoordAt(light, receiverWS));
    L += V * (Fd + Fr) * E;
  }
  return min(L, 60000.0); // What a 16-bit float holds.
}
