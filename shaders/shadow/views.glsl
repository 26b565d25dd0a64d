// Where a point lies in the shadow map. A lamp outside the scene has all of the map, for its one view.
// Lights within the scene look all round: each has six tiles of the map, the faces of a cube.
#include "lib/cube.glsl"
#include "lib/lights.glsl"

uniform ivec2 shadowTiles; // How many there are, across and up. (1, 1) for one view.

// From the world to the clip space of one tile.
vec4 shadowClip(int tile, vec3 position) {
  if (shadowTiles.x == 1) return lightViewProjection * vec4(position, 1.0);

  // Look from just in front of the light, since it may lie in the very plane of a ceiling.
  int light = tile / 6;
  vec3 facing = cross(normalize(lightRights[light]), normalize(lightUps[light]));
  return cubeClip(tile - 6 * light, position - lightCentres[light] - 0.0002 * sceneSize * facing);
}

// Where a light's shadow of a point is kept: uv, and the depth to compare with.
vec3 shadowPlace(int light, vec3 position) {
  if (shadowTiles.x == 1) return shadowCoordinates(position);

  int tile = 6 * light + cubeFaceOf(position - lightCentres[light]);
  vec4 clip = shadowClip(tile, position);
  vec3 within = clamp(0.5 * clip.xyz / max(clip.w, 1e-20) + 0.5, 0.0, 1.0);
  return vec3((within.xy + vec2(tile % shadowTiles.x, tile / shadowTiles.x)) / vec2(shadowTiles), within.z);
}
