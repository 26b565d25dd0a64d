// Leather: small plump cells with creases between them. The map is 40 cm across.
#include "billiards/five_maps.glsl"
#include "billiards/tiling.glsl"

uniform vec3 color; // @color (0.2, 0.06, 0.025) The dye.
uniform int cells;  // @param 70 [4, 100] Across the map. With few, it is crocodile.

// How far a point is from the border between two cells, each round a random seed (Worley 1996).
float fromCrease(vec2 uv) {
  vec2 place = uv * float(cells), nearest = vec2(9.0);
  for (int neighbour = 0; neighbour < 9; neighbour++) {
    vec2 cell = floor(place) + vec2(neighbour % 3, neighbour / 3) - 1.0;
    vec2 seed = cell + fract(vec2(1.0, 97.0) * tiledHash(cell, vec2(cells)));
    float away = distance(place, seed);
    nearest = vec2(min(nearest.x, away), clamp(away, nearest.x, nearest.y));
  }
  return nearest.y - nearest.x;
}

Texel texelAt(vec2 uv) {
  float plump = smoothstep(0.0, 0.5, fromCrease(uv));

  // Use leaves soft wrinkles, and rubs some patches paler and smoother.
  float wrinkles = clouds(uv, vec2(3, 7)), rubbed = clouds(uv, vec2(4));
  vec3 albedo = color * (0.55 + 0.2 * plump + 0.6 * rubbed);
  float height = 0.03 * plump / float(cells) + 0.012 * wrinkles;
  return Texel(albedo, height, 0.0, 0.58 - 0.08 * plump - 0.16 * rubbed, 0.8 + 0.2 * plump);
}
