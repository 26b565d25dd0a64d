// The scene as tables of numbers. Each is a texture of 32-bit floats, read row by row.
uniform sampler2D meshNodes;     // 4 texels a node: for each child, (min, link) and (max, -).
uniform sampler2D meshTriangles; // 4 a triangle: (corner, vertex), (edge, vertex) twice, (fixed object, -).
uniform sampler2D objectNodes;   // Like meshNodes, over the objects that can move.
uniform sampler2D objects;       // 16 an object: the rows below.

const int ROW_MATRIX = 0;          // Three rows, from the object's space to the world.
const int ROW_PREVIOUS_MATRIX = 3; // The same, a frame ago.
const int ROW_ROOT = 6;            // Its mesh's first node, or SPHERE.
const int ROW_ALBEDO = 7;          // w is 0 for plain Lambert.
const int ROW_EMISSION = 8;        // w is 1 if it has any map.
const int ROW_FINISH = 9;          // Three rows of Disney's parameters.
const int ROW_MAPS = 12;           // Two rows of tiles of the atlas, -1 for none.

const int SPHERE = -1;

vec4 fetch(sampler2D table, int index) {
  return texelFetch(table, ivec2(index & 4095, index >> 12), 0);
}

vec4 objectRow(int object, int row) {
  return fetch(objects, 16 * object + row);
}

// A turn, a move and one scale. Use it as: matrix * vec4(point, 1.0).
mat4x3 objectMatrix(int object, int row) {
  return transpose(mat3x4(objectRow(object, row), objectRow(object, row + 1), objectRow(object, row + 2)));
}
