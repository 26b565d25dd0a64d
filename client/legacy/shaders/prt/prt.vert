// Draws the scene once more, in the small triangles that transfer was baked for.
#include "lib/camera.glsl"
#include "prt/tables.glsl"

uniform sampler2D transferTriangles; // Each one's three vertices.
uniform sampler2D transferVertices;  // Each one's position, then its normal.

flat out ivec3 firstRows;
out vec3 weights;
out vec3 fromCamera;
out vec3 bakedNormal;

void main() {
  ivec3 corners = ivec3(entryOf(transferTriangles, gl_VertexID / 3).xyz);
  int corner = gl_VertexID % 3;
  firstRows = corners * transferRows;
  weights = mat3(1.0)[corner];
  fromCamera = entryOf(transferVertices, 2 * corners[corner]).xyz - cameraPosition;
  bakedNormal = entryOf(transferVertices, 2 * corners[corner] + 1).xyz;

  gl_Position = projection * vec4(mat3(view) * fromCamera, 1.0);
  gl_Position.xy += 2.0 * jitter * gl_Position.w;
}
