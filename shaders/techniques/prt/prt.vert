// Draws the scene again, in the small triangles that transfer was baked for.
// Their vertices are in world space already.
#include "lib/camera.glsl"
#include "techniques/prt/transfer.glsl"

uniform sampler2D transferTriangles; // Each one's three vertices.
uniform sampler2D transferVertices;  // Each one's position, then its normal.

flat out ivec3 firstRows; // Where the rows of the triangle's vertices begin.
out vec3 barycentrics;
out vec3 fromCameraWS;
out vec3 bakedNormalWS;

void main() {
  ivec3 triangle = ivec3(fetchEntry(transferTriangles, gl_VertexID / 3).xyz);
  int corner = gl_VertexID % 3;
  int vertex = triangle[corner];
  firstRows = triangle * transferRows;
  barycentrics = mat3(1.0)[corner];
  fromCameraWS = fetchEntry(transferVertices, 2 * vertex).xyz - cameraPosition;
  bakedNormalWS = fetchEntry(transferVertices, 2 * vertex + 1).xyz;

  // The jitter is the G-buffer's, so that the two cover the same pixels.
  gl_Position = projection * vec4(mat3(view) * fromCameraWS, 1.0);
  gl_Position.xy += 2.0 * jitter * gl_Position.w;
}
