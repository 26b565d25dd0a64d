// Draws the mirror ray of one point, with a dot at each step. Larger, bluer dots are higher in the pyramid.
#include "reflection/ssr.glsl"
#include "sketch/strokes.glsl"

Stroke strokeAt(int index, vec3 position, vec3 n) {
  vec3 direction = reflect(normalize(position - cameraPosition), n);
  March m = march(position, n, direction, index == 0 ? steps : min(index, steps));
  vec3 reached = worldPosition(m.point.xy / frameSize, clamp(m.point.z, 0.0, 1.0));
  if (index == 0) return Stroke(position, reached, WHITE, 1.2);
  if (m.hasHit) return Stroke(reached, reached, vec3(1.0, 0.2, 0.2), 9.0);
  float level = float(m.level);
  return Stroke(reached, reached, mix(YELLOW, BLUE, min(0.5 * level, 1.0)), 3.0 + 2.0 * level);
}
