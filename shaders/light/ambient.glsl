// The light that reaches a surface from everything but the lamps.
#include "environment/environment.glsl"
#include "lib/color.glsl"
#include "reflection/reflected.glsl"

uniform sampler2D indirect;
uniform sampler2D skyLight;

// For the diffuse part. With no technique to find it, there is only the open sky.
vec3 ambientAt(vec2 uv, vec3 n) {
  return textureSize(indirect, 0).x > 1 ? texture(indirect, uv).rgb : lookAlong(skyLight, n, 0.0);
}

// For the mirrors: the environment, blurred by roughness, as far as the ambient light is the sky's.
vec3 mirroredAt(vec3 ambient, vec3 position, vec3 n, vec3 toCamera, float roughness) {
  vec3 sky = lookAlong(skyLight, n, 0.0), direction = reflect(-toCamera, n);
  float skyShare = min(luminance(ambient) / (luminance(sky) + 1e-6), 1.0) * (1.0 - square(roughness));
  vec3 mirrored = max(ambient + skyShare * (lookAlong(environment, direction, 7.0 * roughness) - sky), 0.0);
  return withSurroundings(mirrored, position, direction, roughness);
}
