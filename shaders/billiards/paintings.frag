// Two landscapes, one above the other: ridges that fade into the haze of a low sun.
#include "lib/noise.glsl"

in vec2 uv;
out vec4 paintingsAlbedo; // @size 512x512 @format srgb8 @mipmaps @baked The pictures on the walls.

void main() {
  float which = floor(2.0 * uv.y);
  vec2 p = vec2(2.0 * uv.x, fract(2.0 * uv.y));
  vec3 haze = mix(vec3(0.8, 0.5, 0.22), vec3(0.55, 0.62, 0.6), which);

  // The sky, with streaks of cloud and the sun.
  float cloud = valueNoise(p * vec2(2, 14) + 9.0 * which);
  vec3 color = mix(haze, vec3(0.16, 0.26, 0.36), smoothstep(0.5, 1.25, p.y + 0.25 * cloud));
  color = mix(vec3(0.9, 0.82, 0.6), color, smoothstep(0.06, 0.07, distance(p, vec2(1.35 - which, 0.72))));

  // Paint the ridges from the furthest to the nearest. Mist lies at the foot of each.
  for (float ridge = 1.0; ridge <= 5.0; ridge++) {
    vec2 at = vec2(2.0 * p.x, 5.0 * ridge + 40.0 * which);
    float top = 0.6 - 0.115 * ridge + 0.2 * valueNoise(at) + 0.05 * valueNoise(4.0 * at);
    vec3 land = mix(haze, vec3(0.01, 0.03, 0.035), sqrt(ridge / 5.0) * (1.0 - 0.8 * (top - p.y)));
    color = mix(land, color, smoothstep(0.0, 0.006, p.y - top));
  }
  paintingsAlbedo = vec4(color * (0.9 + 0.15 * valueNoise(p * vec2(40, 120))), 1.0);
}
