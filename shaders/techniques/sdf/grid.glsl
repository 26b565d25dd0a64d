// The grid on which the distance to the scene's static meshes is baked.
// GS is grid space, whose unit is a cell and whose origin is the grid's corner.
#include "lib/slices.glsl"

uniform int fieldCount;   // Cells along each side.
uniform float fieldCell;  // The side of one, in the world.
uniform vec3 fieldCorner; // The corner with the least x, y and z.

vec3 toGridSpace(vec3 positionWS) {
  return (positionWS - fieldCorner) / fieldCell;
}
