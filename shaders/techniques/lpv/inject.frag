// Injection (Kaplanyan and Dachsbacher 2010): additive blending sums the
// virtual point lights in a cell. One with the exitance M and the normal n
// shines as a Lambertian surface does:
//
//   L(ω)  =  M / π  max(n·ω, 0)
#include "techniques/lpv/grid.glsl"

flat in vec3 vplExitance;
flat in vec3 vplNormalWS;

out vec4 injectedRed;   // @baked The red light that surfaces send into a cell.
out vec4 injectedGreen; // @baked The same for green.
out vec4 injectedBlue;  // @baked The same for blue.

void main() {
  vec4 lobe = shCosineLobe(vplNormalWS) / PI;
  injectedRed = vplExitance.r * lobe;
  injectedGreen = vplExitance.g * lobe;
  injectedBlue = vplExitance.b * lobe;
}
