// A ray may meet any material, and a shader has few samplers. So all maps are tiles of one atlas.
#include "path/features.glsl"

uniform sampler2D mapAtlas;
uniform ivec2 mapTiles; // How many there are, across and up.

// Each tile has a border of one texel, so that filtering wraps round instead of reaching the next tile.
vec4 readMap(float tile, vec2 uv, vec4 otherwise) {
  if (!HAS_MAPS || tile < 0.0) return otherwise;
  vec2 size = vec2(textureSize(mapAtlas, 0));
  vec2 side = size / vec2(mapTiles);
  vec2 corner = side * vec2(int(tile) % mapTiles.x, int(tile) / mapTiles.x);
  return textureLod(mapAtlas, (corner + 1.0 + fract(uv) * (side - 2.0)) / size, 0.0);
}
