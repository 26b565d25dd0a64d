// Chooses directions in proportion to the environment's light: first a row of the grid, then a cell in it.
#include "environment/environment.glsl"

uniform sampler2D environmentRows;
uniform sampler2D environmentColumn;

float sumBefore(sampler2D sums, int row, int cell) {
  return cell > 0 ? texelFetch(sums, ivec2(cell - 1, row), 0).r : 0.0;
}

// Where along a row, from 0 to 1, its running sum reaches a share of its total.
float invert(sampler2D sums, int row, float share) {
  int count = textureSize(sums, 0).x;
  float wanted = share * sumBefore(sums, row, count);
  int cell = 0;
  for (int stride = count / 2; stride > 0; stride /= 2) {
    if (sumBefore(sums, row, cell + stride) <= wanted) cell += stride;
  }
  float start = sumBefore(sums, row, cell);
  float within = (wanted - start) / max(sumBefore(sums, row, cell + 1) - start, 1e-20);
  return (float(cell) + clamp(within, 0.001, 0.999)) / float(count);
}

vec3 sampleSky(vec2 random) {
  float v = invert(environmentColumn, 0, random.y);
  int row = int(v * float(textureSize(environmentRows, 0).y));
  return directionAt(vec2(invert(environmentRows, row, random.x) + skyTurn / (2.0 * PI), v));
}

// The density with which sampleSky chooses a direction, for each unit of solid angle.
float skyDensity(vec3 direction) {
  ivec2 size = textureSize(environmentRows, 0);
  ivec2 cell = min(ivec2(skyPlaceOf(direction) * vec2(size)), size - 1);
  float light = sumBefore(environmentRows, cell.y, cell.x + 1) - sumBefore(environmentRows, cell.y, cell.x);
  float solidAngle = 2.0 * PI * PI * max(length(direction.xz), 1e-4) / float(size.x * size.y);
  return light / sumBefore(environmentColumn, 0, size.y) / solidAngle;
}
