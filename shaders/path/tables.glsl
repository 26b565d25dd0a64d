// The scene as tables of numbers. Each is a texture of 32-bit floats, read row by row.
#include "path/features.glsl"

// Records of 4 texels. A node has (min, link) and (max, -) for each of its two children.
// A triangle has (corner, vertex), then (edge, vertex) twice, then (fixed object, -).
uniform sampler2D meshRecords; // The nodes and triangles of every mesh.
uniform sampler2D objectNodes; // A tree over the objects that can move.
uniform sampler2D objects;     // 16 texels an object: the rows below.

const int ROW_MATRIX = 0;          // Three rows, from the object's space to the world.
const int ROW_PREVIOUS_MATRIX = 3; // The same, a frame ago.
const int ROW_ROOT = 6;            // Its mesh's first node, or SPHERE.
const int ROW_ALBEDO = 7;          // w is 0 for plain Lambert.
const int ROW_EMISSION = 8;        // w is 1 if it has any map.
const int ROW_FINISH = 9;          // Three rows of Disney's parameters.
const int ROW_MAPS = 12;           // Two rows of tiles of the atlas, -1 for none.

const int SPHERE = -1;

// The size of a texel, in uv.
vec2 texelOf(sampler2D table) {
  return 1.0 / vec2(textureSize(table, 0));
}

// texelFetch would do as well, but its checks of the bounds make some drivers take twice as long.
vec4 fetch(sampler2D table, int index) {
  return textureLod(table, (vec2(index & 4095, index >> 12) + 0.5) * texelOf(table), 0.0);
}

mat4 fetchRecord(sampler2D table, vec2 texel, int record) {
  vec2 uv = (vec2(4 * (record & 1023), record >> 10) + 0.5) * texel, next = vec2(texel.x, 0.0);
  return mat4(textureLod(table, uv, 0.0), textureLod(table, uv + next, 0.0),
              textureLod(table, uv + 2.0 * next, 0.0), textureLod(table, uv + 3.0 * next, 0.0));
}

vec4 objectRow(int object, int row) {
  return fetch(objects, 16 * object + row);
}

// A turn, a move and one scale. Use it as: matrix * vec4(point, 1.0).
mat4x3 objectMatrix(int object, int row) {
  return transpose(mat3x4(objectRow(object, row), objectRow(object, row + 1), objectRow(object, row + 2)));
}
