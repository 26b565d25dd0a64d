// The light that comes from everything but the scene's lights.
#include "engine/features.glsl"
#include "engine/lights.glsl"
#include "environment/environment.glsl"
#include "lib/camera.glsl"

uniform sampler2D indirect;
uniform bool hasIndirect; // @written indirect
uniform sampler2D skyLight;

// The mean radiance over the hemisphere round n, weighted by cosine, that the
// sky would give if nothing hid it.
vec3 skyRadiance(vec3 n) {
  return lookAlong(skyLight, n, 0.0);
}

// The same mean, as the technique for indirect light found it at a pixel. With
// no such technique there is only the open sky.
vec3 ambientRadiance(vec2 uv, vec3 n) {
  return hasIndirect ? texture(indirect, uv).rgb : skyRadiance(n);
}

// Where the sky's sun is a light, the map leaves out its disc. This is that.
vec3 sunDiscRadiance(vec3 directionWS) {
  Light sun = getLight(0);
  if (!(hasType(sun, LIGHT_SUN) && sun.isInSky)) return vec3(0.0);
  float angle = distance(directionWS, -sun.directionWS);
  return angle < sun.radius / sun.range ? min(sun.radiance, 5e4) : vec3(0.0);
}

// What a pixel shows where there is no surface.
vec3 backgroundRadiance(vec2 uv) {
#if HAS_PROBE
  return vec3(0.0); // No sampler is left for the environment.
#else
  if (!hasEnvironment()) return vec3(0.0);
  return environmentAlong(cameraRay(uv)) + sunDiscRadiance(cameraRay(uv));
#endif
}
