// Reflection probe (Greene 1986), vertex stage: draws the room once for each face of a cube.
#include "lib/cube.glsl"
#include "reflection/forward_vertex.glsl"

uniform vec4 reflectionProbe;
uniform int cubeFace; // The one being drawn.

void main() {
  describeVertex();
  gl_Position = cubeClip(cubeFace, position - reflectionProbe.xyz);
}
