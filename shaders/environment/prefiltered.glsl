// Reads the environment as mirrors of any roughness show it.
#include "environment/environment.glsl"

uniform sampler2D prefiltered;

vec3 prefilteredBand(vec2 uv, float band) {
  return textureLod(prefiltered, vec2(uv.x, (band + clamp(uv.y, 0.004, 0.996)) / 6.0), 0.0).rgb;
}

vec3 prefilteredAlong(vec3 direction, float roughness) {
  vec2 uv = skyPlaceOf(direction);
  float band = 6.0 * roughness - 1.0, below = clamp(floor(band), 0.0, 4.0);
  if (band >= 0.0) return mix(prefilteredBand(uv, below), prefilteredBand(uv, below + 1.0), band - below);

  // A lobe narrower than the first band's is about a mipmap of its width.
  float level = log2(1.0 + square(roughness) * float(textureSize(environment, 0).y));
  return mix(readMap(environment, uv, level), prefilteredBand(uv, 0.0), square(square(band + 1.0)));
}

// A rough lobe leans from the mirror's direction toward the normal (Lagarde and de Rousiers 2014).
vec3 lobeDirection(vec3 n, vec3 toCamera, float roughness) {
  float alpha = square(roughness);
  return normalize(mix(n, reflect(-toCamera, n), (1.0 - alpha) * (sqrt(1.0 - alpha) + alpha)));
}
