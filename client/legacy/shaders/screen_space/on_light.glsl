// A light that shows on the screen must not count as a surface too: its light is direct, and counted already.
#include "lib/lights.glsl"

bool isOnLight(vec3 position) {
  for (int light = 0; light < lightCount; light++) {
    float toCorner = length(lightRights[light] + lightUps[light]);
    if (distance(position, lightCentres[light]) < 1.1 * toCorner) return true;
  }
  return false;
}
