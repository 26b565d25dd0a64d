// Jump flooding (Rong and Tan 2006): each cell asks two others for the nearest
// seed that they know, and keeps the best. With jumps that halve, along each
// axis in turn, a few rounds reach every cell.
#include "techniques/sdf/grid.glsl"

// The result of the round before: the offset from each cell to its nearest
// seed, in cells. Alpha is 0 where none is known yet.
uniform sampler2D known;
uniform ivec3 jump; // Zero in the last round, which keeps only the length.

// @baked The distance to the nearest static mesh, as a fraction of a quarter of
// the grid.
out vec4 distanceField;

void main() {
  ivec3 cell = sliceCell(ivec2(gl_FragCoord.xy), fieldCount);
  vec4 nearest = vec4(vec3(fieldCount), 0.0);
  for (int side = -1; side <= 1; side++) {
    ivec3 neighbour = cell + side * jump;
    if (!isInCube(neighbour, fieldCount)) continue;

    // The neighbour's seed, as an offset from this cell.
    vec4 seed = texelFetch(known, slicePixel(neighbour, fieldCount), 0);
    seed.xyz += vec3(side * jump);
    bool isNearer = dot(seed.xyz, seed.xyz) < dot(nearest.xyz, nearest.xyz);
    if (seed.a > 0.0 && isNearer) nearest = seed;
  }

  float scaled = 4.0 * length(nearest.xyz) / float(fieldCount);
  distanceField = jump == ivec3(0) ? vec4(vec3(scaled), 1.0) : nearest;
}
