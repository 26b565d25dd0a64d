// Injection: each texel of the reflective shadow map is a point, sent to the cell in front of its surface.
#include "lib/frame.glsl"
#include "lib/lights.glsl"
#include "lib/scale.glsl"
#include "lpv/grid.glsl"

uniform sampler2D rsmFlux;
uniform sampler2D rsmPosition;
uniform sampler2D rsmNormal;

flat out vec3 exitance; // The texel's flux, spread over one face of a cell.
flat out vec3 facing;

void main() {
  int width = textureSize(rsmFlux, 0).x;
  ivec2 texel = ivec2(gl_VertexID % width, gl_VertexID / width);
  exitance = 0.001 * texelFetch(rsmFlux, texel, 0).rgb / square(lpvCell / metre);
  facing = texelFetch(rsmNormal, texel, 0).xyz;

  vec3 position = lightCentres[0] + metre * texelFetch(rsmPosition, texel, 0).xyz;
  vec3 point = max3(exitance) > 0.0 ? toCells(position) + 0.5 * facing : vec3(-1.0);
  gl_Position = clipOfCell(point, lpvCount, resolution);
  gl_PointSize = 1.0;
}
