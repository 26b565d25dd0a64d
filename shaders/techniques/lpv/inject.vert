// Injection, vertex stage: each texel of the reflective shadow map is a virtual
// point light (VPL), drawn as a point into the cell in front of its surface.
#include "engine/lights.glsl"
#include "lib/frame.glsl"
#include "lib/scale.glsl"
#include "techniques/lpv/grid.glsl"

uniform sampler2D rsmFlux;     // In mW.
uniform sampler2D rsmPosition; // In metres from the first light.
uniform sampler2D rsmNormal;

flat out vec3 vplExitance; // Its flux, spread over one face of a cell.
flat out vec3 vplNormalWS;

const vec3 OUTSIDE_GRID = vec3(-1.0);

void main() {
  int width = textureSize(rsmFlux, 0).x;
  ivec2 texel = ivec2(gl_VertexID % width, gl_VertexID / width);
  vec3 flux = 0.001 * texelFetch(rsmFlux, texel, 0).rgb;
  vplExitance = flux / square(lpvCell / metre);
  vplNormalWS = texelFetch(rsmNormal, texel, 0).xyz;

  // Move it half a cell out, so that it lights less of its own surface.
  vec3 offsetWS = metre * texelFetch(rsmPosition, texel, 0).xyz;
  vec3 positionWS = getLight(0).positionWS + offsetWS;
  vec3 positionGS = toGridSpace(positionWS) + 0.5 * vplNormalWS;

  bool isLit = max3(vplExitance) > 0.0;
  gl_Position =
      clipOfCell(isLit ? positionGS : OUTSIDE_GRID, lpvCount, resolution);
  gl_PointSize = 1.0;
}
