// To aim rays at the bright parts of the environment, first add up its light along each row of a grid.
#include "environment/environment.glsl"
#include "lib/frame.glsl"

out float environmentRows; // @size 256x128 @format r32f @view grey @baked A row's light, up to each cell.

void main() {
  float level = max(log2(float(textureSize(environment, 0).x) / resolution.x), 0.0);
  environmentRows = 0.0;
  for (float x = 0.5; x <= gl_FragCoord.x; x++) {
    // Cells near the poles are smaller. None may have no chance at all, or its light would be lost.
    vec2 uv = vec2(x, gl_FragCoord.y) / resolution;

    // Filtering lets a sun spill into the next cell, so some of a blurred level counts too.
    vec3 light = readMap(environment, uv, level) + 0.3 * readMap(environment, uv, level + 1.0);
    environmentRows += (dot(light, vec3(1.0 / 3.0)) + 1e-4) * sin(PI * uv.y);
  }
}
