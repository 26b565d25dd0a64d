// Where a point lies in the shadow map. A lamp outside the scene has all of the map, for its one view.
// Lights within the scene look all round: each has six tiles of the map, the faces of a cube.
#include "lib/lights.glsl"
#include "lib/scale.glsl"

uniform ivec2 shadowTiles; // How many there are, across and up. (1, 1) for one view.

// A face sees this much more than its quarter turn, so that a filter's taps stay in their tile.
const float OVERLAP = 1.08;

// From the world to the clip space of one tile. A light's six are +x, +y, +z, -x, -y and -z.
vec4 shadowClip(int tile, vec3 position) {
  if (shadowTiles.x == 1) return lightViewProjection * vec4(position, 1.0);

  // Look from just in front of the light, since it may lie in the very plane of a ceiling.
  int light = tile / 6, face = tile - 6 * light;
  float near = 0.002 * sceneSize, far = 1.01 * sceneSize;
  vec3 facing = cross(normalize(lightRights[light]), normalize(lightUps[light]));
  vec3 offset = position - lightCentres[light] - 0.1 * near * facing;

  vec3 seen = face % 3 == 0 ? offset.yzx : face % 3 == 1 ? offset.zxy : offset;
  if (face >= 3) seen = -seen;
  return vec4(seen.xy / OVERLAP, (seen.z * (far + near) - 2.0 * far * near) / (far - near), seen.z);
}

// Where a light's shadow of a point is kept: uv, and the depth to compare with.
vec3 shadowPlace(int light, vec3 position) {
  if (shadowTiles.x == 1) return shadowCoordinates(position);

  // The face is that of the longest axis.
  vec3 offset = position - lightCentres[light];
  float longest = max3(abs(offset));
  int axis = abs(offset.x) == longest ? 0 : abs(offset.y) == longest ? 1 : 2;
  int tile = 6 * light + axis + (offset[axis] < 0.0 ? 3 : 0);

  vec4 clip = shadowClip(tile, position);
  vec3 within = clamp(0.5 * clip.xyz / max(clip.w, 1e-20) + 0.5, 0.0, 1.0);
  return vec3((within.xy + vec2(tile % shadowTiles.x, tile / shadowTiles.x)) / vec2(shadowTiles), within.z);
}
