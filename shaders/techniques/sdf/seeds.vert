// Seeds for jump flooding: each mesh arrives as points, and each point goes to
// the cell that holds it.
#include "engine/mesh.glsl"
#include "lib/frame.glsl"
#include "techniques/sdf/grid.glsl"

flat out vec3 offsetGS; // From the cell's centre to the point.

void main() {
  vec3 positionGS = toGridSpace(deformVertex().positionWS);
  offsetGS = fract(positionGS) - 0.5;
  gl_Position = clipOfCell(positionGS, fieldCount, resolution);
  gl_PointSize = 1.0;
}
