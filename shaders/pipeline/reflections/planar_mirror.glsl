// Reads the picture that mirror.frag drew for the scene's planar mirror.
#include "engine/features.glsl"

#if HAS_PROBE

uniform sampler2D mirrorImage;
uniform vec3 mirrorCentre;
uniform vec3 mirrorNormal; // Zero if there is no mirror.

// Whether a surface lies in the mirror's plane, and faces the same way.
bool isOnMirror(vec3 positionWS, vec3 n) {
  float height = dot(positionWS - mirrorCentre, mirrorNormal);
  return dot(n, mirrorNormal) > 0.999 && abs(height) < 0.002;
}

// The radiance that arrives at the mirror along a pixel's reflected ray.
vec3 mirrorRadiance(vec2 uv) {
  return texture(mirrorImage, uv).rgb;
}

#else

// Without a mirror, spend no sampler on one.
bool isOnMirror(vec3 positionWS, vec3 n) { return false; }
vec3 mirrorRadiance(vec2 uv) { return vec3(0.0); }

#endif
