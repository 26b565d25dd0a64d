// Seeds for the distance field: each mesh arrives as points, and each point goes to the cell that holds it.
#include "lib/frame.glsl"
#include "lib/instance.glsl"
#include "sdf/field.glsl"

flat out vec3 fromCentre;

void main() {
  vec3 point = toField((model * vec4(vertexPosition, 1.0)).xyz);
  fromCentre = fract(point) - 0.5;
  gl_Position = clipOfCell(point, fieldCount, resolution);
  gl_PointSize = 1.0;
}
