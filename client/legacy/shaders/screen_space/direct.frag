// What each surface on the screen sends out before any bounce, for SSDO to pass on.
#include "screen_space/on_light.glsl"
#include "screen_space/surfaces.glsl"

uniform sampler2D albedo;
uniform sampler2D emission;
uniform sampler2D visibility;

out vec4 directLight; // Diffuse direct light, and the glow of all but the lights.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 position = positionAt(pixel), n = texelFetch(normal, pixel, 0).xyz, irradiance = vec3(0.0);
  vec4 visible = texture(visibility, gl_FragCoord.xy / resolution);
  for (int light = 0; light < lightCount && n != vec3(0.0); light++) {
    irradiance += visible[light] * lightIrradiance(light, position, n);
  }
  vec3 glow = isOnLight(position) ? vec3(0.0) : texelFetch(emission, pixel, 0).rgb;
  directLight = vec4(min(texelFetch(albedo, pixel, 0).rgb / PI * irradiance + glow, 60000.0), 1.0);
}
