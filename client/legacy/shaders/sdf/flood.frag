// Jump flooding (Rong and Tan 2006): each cell asks two others for the nearest surface that they know, and
// keeps the best. With jumps that halve, along each axis in turn, a few rounds reach every cell.
#include "sdf/field.glsl"

uniform sampler2D known; // The result of the round before.
uniform ivec3 jump;      // Zero in the last round, which keeps only the length.

out vec4 distanceField; // @baked The distance to the nearest fixed mesh, as a share of a quarter of the grid.

void main() {
  ivec3 cell = sliceCell(ivec2(gl_FragCoord.xy), fieldCount);
  vec4 nearest = vec4(vec3(fieldCount), 0.0);
  for (int side = -1; side <= 1; side++) {
    if (!isInCube(cell + side * jump, fieldCount)) continue;
    vec4 other = texelFetch(known, slicePixel(cell + side * jump, fieldCount), 0);
    other.xyz += vec3(side * jump);
    if (other.a > 0.0 && dot(other.xyz, other.xyz) < dot(nearest.xyz, nearest.xyz)) nearest = other;
  }
  distanceField = jump == ivec3(0) ? vec4(vec3(4.0 * length(nearest.xyz) / float(fieldCount)), 1.0) : nearest;
}
