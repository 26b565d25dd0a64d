// Draws the mirror ray of one point, with a dot at each step of its march.
// Larger, bluer dots are higher in the pyramid.
#define SSR_MARCH_ONLY
#include "sketch/lines.glsl"
#include "techniques/ssr/ssr.frag"

const vec3 RED = vec3(1.0, 0.2, 0.2);

// Line 0 is the whole ray. Line i is a dot where the march is after i steps.
Line lineAt(int index, vec3 positionWS, vec3 n) {
  vec3 lWS = reflect(normalize(positionWS - cameraPosition), n);
  int maxSteps = index == 0 ? steps : min(index, steps);
  March m = marchHiZ(projectRay(positionWS, n, lWS), maxSteps);
  vec3 endWS = worldPosition(m.pointSS.xy / frameSize, saturate(m.pointSS.z));

  if (index == 0) return Line(positionWS, endWS, WHITE, 1.2);
  if (m.hasHit) return Line(endWS, endWS, RED, 9.0);
  float level = float(m.level);
  vec3 color = mix(YELLOW, BLUE, min(0.5 * level, 1.0));
  return Line(endWS, endWS, color, 3.0 + 2.0 * level);
}
