// Three maps along the top of the picture: the environment, its harmonics, and its largest wavelets.
#include "environment/environment.glsl"
#include "lib/frame.glsl"
#include "wavelets/haar.glsl"

uniform sampler2D screen;
uniform sampler2D harmonicSky;
uniform sampler2D waveletSky;

out vec4 compared; // @replaces screen @format rgba8 @view display The picture. Light below zero is magenta.

void main() {
  compared = texelFetch(screen, ivec2(gl_FragCoord.xy), 0);
  vec2 place = vec2(3, 6) * (gl_FragCoord.xy - vec2(0.0, resolution.y)) / resolution.x + vec2(0, 1);
  vec2 uv = vec2(fract(place.x), place.y);
  if (uv.y < 0.0) return;

  vec3 light = lookAlong(environment, directionAt(uv), 1.0);
  if (place.x > 1.0) light = textureLod(harmonicSky, uv, 0.0).rgb;
  if (place.x > 2.0) light = texelFetch(waveletSky, texelToward(directionAt(uv)), 0).rgb;
  compared.rgb = pow(max(light, 0.0) / (0.6 + max(light, 0.0)), vec3(0.4545));
  if (max3(light) < 0.0) compared.rgb = vec3(0.4, 0.0, 0.4);
  if (uv.x < 6.0 / resolution.x && place.x > 1.0) compared.rgb = vec3(0.0);
}
