// Lighting: puts together what the other techniques found. Each of them fills one of the inputs.
#include "lib/camera.glsl"
#include "lib/light.glsl"
#include "light/bulge.glsl"
#include "light/light.glsl"

uniform sampler2D albedo;
uniform sampler2D normal;
uniform sampler2D emission;
uniform sampler2D depth;
uniform sampler2D visibility;
uniform sampler2D occlusion;
uniform sampler2D indirect;

in vec2 uv;
out vec4 lit; // The radiance toward the camera, at one sample a pixel.

void main() {
  vec3 position = worldPosition(uv, texture(depth, uv).r);
  vec3 n = texture(normal, uv).xyz;

  // Irradiance straight from the lamp, where it can be seen.
  vec3 irradiance = lampIrradiance(position, n) + bulgeIrradiance(position, n);
  irradiance *= direct * texture(visibility, uv).r;

  // Irradiance from everything else: a mean radiance L over the hemisphere gives π L.
  irradiance += bounced * PI * texture(indirect, uv).rgb * texture(occlusion, uv).r;

  // A Lambertian surface sends albedo / π of it in every direction.
  vec3 reflected = texture(albedo, uv).rgb / PI * irradiance;
  lit = vec4(texture(emission, uv).rgb + reflected, 1.0);
}
