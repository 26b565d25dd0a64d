// Deferred lighting, where every surface is matte. It puts together what the
// techniques found, each of which fills one of its inputs:
//
//   L  =  Le  +  ρ / π  (Σ V E  +  π L_ambient AO)
//
// L is the radiance toward the camera, Le the emission and ρ the albedo. Each
// light gives an irradiance E, of which the fraction V is not in shadow.
// L_ambient is the mean radiance that arrives from all else, and AO the ambient
// occlusion. `direct` and `bounced` are sliders, at 1 for the true picture.
#include "engine/gbuffer.glsl"
#include "engine/lights.glsl"
#include "pipeline/lighting/gains.glsl"

uniform sampler2D albedo;
uniform sampler2D emission;
uniform sampler2D visibility; // V, with a channel for each light.
uniform sampler2D indirect;   // L_ambient.
uniform sampler2D occlusion;  // AO.

in vec2 uv;
out vec4 lit; // The radiance toward the camera, at one sample a pixel.

void main() {
  vec3 positionWS = worldPosition(uv, texture(depth, uv).r);
  vec3 n = texture(normal, uv).xyz;

  // Irradiance straight from each light, where it can be seen.
  vec3 irradiance = vec3(0.0);
  vec4 V = texture(visibility, uv);
  for (int i = 0; i < numLights; i++) {
    irradiance += direct * V[i] * directIrradiance(getLight(i), positionWS, n);
  }

  // Irradiance from all else: a cosine-weighted mean radiance L gives π L.
  float AO = texture(occlusion, uv).r;
  irradiance += bounced * PI * texture(indirect, uv).rgb * AO;

  // A Lambertian surface sends albedo / π of it in every direction.
  vec3 reflected = texture(albedo, uv).rgb / PI * irradiance;
  lit = vec4(texture(emission, uv).rgb + reflected, 1.0);
}
