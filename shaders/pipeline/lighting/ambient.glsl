// The light that comes from everything but the scene's lights.
#include "engine/features.glsl"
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

// What a pixel shows where there is no surface.
vec3 backgroundRadiance(vec2 uv) {
#if HAS_PROBE
  return vec3(0.0); // No sampler is left for the environment.
#else
  return hasEnvironment() ? environmentAlong(cameraRay(uv)) : vec3(0.0);
#endif
}
