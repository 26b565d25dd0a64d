// Lights each pixel from the light propagation volume: what travels against its normal, weighted by cosine.
#include "environment/directions.glsl"
#include "lib/camera.glsl"
#include "lpv/grid.glsl"

uniform sampler2D depth;
uniform sampler2D normal;
uniform sampler2D skyLight;
uniform sampler2D lpvRed;
uniform sampler2D lpvGreen;
uniform sampler2D lpvBlue;

uniform float offset; // @param 1 [0, 3 cells] Reads the grid this far out. At 0 a surface lights itself.

in vec2 uv;
out vec4 indirect; // The mean radiance that arrives, weighted by cosine.

void main() {
  float surfaceDepth = texture(depth, uv).r;
  indirect = vec4(0.0);
  if (surfaceDepth == 1.0) return;

  vec3 n = normalize(texture(normal, uv).xyz), point = toCells(worldPosition(uv, surfaceDepth)) + offset * n;
  mat3x4 light = mat3x4(sampleSlices(lpvRed, point, lpvCount), sampleSlices(lpvGreen, point, lpvCount),
                        sampleSlices(lpvBlue, point, lpvCount));

  // The integral of a product is the dot product of the coefficients. Two bands can dip below zero.
  indirect.rgb = max(cosineLobe(-n) * light, 0.0) / PI + lookAlong(skyLight, n, 0.0);
}
