// Injection: blending adds up the texels in each cell. Each shines as a Lambertian surface does.
#include "lpv/grid.glsl"

flat in vec3 exitance;
flat in vec3 facing;

layout(location = 0) out vec4 injectedRed;   // @baked The red light that surfaces send into each cell.
layout(location = 1) out vec4 injectedGreen; // @baked The same for green.
layout(location = 2) out vec4 injectedBlue;  // @baked The same for blue.

void main() {
  vec4 lobe = cosineLobe(facing) / PI;
  injectedRed = exitance.r * lobe;
  injectedGreen = exitance.g * lobe;
  injectedBlue = exitance.b * lobe;
}
