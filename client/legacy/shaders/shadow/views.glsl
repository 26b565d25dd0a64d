// Where a point lies in the shadow map. A lamp outside the scene has all of the map, for its one view.
// Lights within the scene look all round: each has six tiles of the map, the faces of a cube.
#include "lib/cube.glsl"
#include "lib/lights.glsl"

uniform ivec2 shadowTiles; // How many there are, across and up. (1, 1) for one view.

// From the world to the clip space of one face of a light's cube.
vec4 faceClip(int light, int face, vec3 position) {
  // Look from just in front of the light, since it may lie in the very plane of a ceiling.
  vec3 facing = cross(normalize(lightRights[light]), normalize(lightUps[light]));
  return cubeClip(face, position - lightCentres[light] - 0.0002 * sceneSize * facing);
}

// The same for any tile.
vec4 shadowClip(int tile, vec3 position) {
  if (shadowTiles.x == 1) return lightViewProjection * vec4(position, 1.0);
  return faceClip(tile / 6, tile % 6, position);
}

// Where a light's shadow of a point is kept: uv, and the depth to compare with.
vec3 shadowPlace(int light, vec3 position) {
  if (shadowTiles.x == 1) return shadowCoordinates(position);

  int face = cubeFaceOf(position - lightCentres[light]), tile = 6 * light + face;
  vec4 clip = faceClip(light, face, position);
  vec3 within = clamp(0.5 * clip.xyz / max(clip.w, 1e-20) + 0.5, 0.0, 1.0);
  return vec3((within.xy + vec2(tile % shadowTiles.x, tile / shadowTiles.x)) / vec2(shadowTiles), within.z);
}
