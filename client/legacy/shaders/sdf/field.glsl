// The grid on which the distance to the scene's fixed meshes is baked.
#include "lib/slices.glsl"

uniform int fieldCount;   // Cells along each side.
uniform float fieldCell;  // The side of one, in metres.
uniform vec3 fieldCorner; // The corner with the least x, y and z.

vec3 toField(vec3 position) {
  return (position - fieldCorner) / fieldCell;
}
