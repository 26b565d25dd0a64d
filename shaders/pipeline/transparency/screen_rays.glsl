// What a ray would find in the picture of all that is opaque.
#include "engine/gbuffer.glsl"
#include "engine/lights.glsl"
#include "environment/prefiltered.glsl"
#include "lib/scale.glsl"

uniform sampler2D lit;

// @group transparent

// @param 32 [4, 128] Along each ray that glass reflects or refracts.
uniform int steps;

// Marches until the ray passes behind the depth buffer, and then bisects.
// `skipsLights` is for a ray whose light a highlight has given already.
vec3 radianceAlong(vec3 originWS, vec3 direction, float noise,
                   bool skipsLights) {
  float tBefore = 0.0;
  vec2 lastSeen = gl_FragCoord.xy;
  bool isHit = false;
  float t;
  for (int i = 0; i < steps && !isHit; i++) {
    // The steps lengthen, since what is near matters most.
    t = sceneSize * square((float(i) + 0.5 + 0.5 * noise) / float(steps));
    vec3 pointSS = toScreenSpace(originWS + t * direction);
    if (!isInsideScreen(pointSS)) break;

    // Far behind a surface, the ray has passed behind it, not through it.
    float behind = distanceBehindSurface(pointSS);
    isHit = behind > 0.0 && behind < 2.0 * (t - tBefore) + 0.01 * sceneSize;
    if (behind <= 0.0 || isHit) lastSeen = pointSS.xy;
    if (!isHit) tBefore = t;
  }
  for (int i = 0; i < 5 && isHit; i++) {
    float middle = 0.5 * (tBefore + t);
    vec3 pointSS = toScreenSpace(originWS + middle * direction);
    if (distanceBehindSurface(pointSS) > 0.0) {
      t = middle;
      lastSeen = pointSS.xy;
    } else {
      tBefore = middle;
    }
  }

  // A ray that found nothing sees the sky. With no sky, the last pixel that it
  // crossed is the best guess.
  if (!isHit && hasEnvironment()) return prefilteredAlong(direction, 0.0);
  ivec2 pixel = ivec2(lastSeen);
  bool isLight = !isBackground(pixel) && isOnAnyLight(gbufferPositionWS(pixel));
  if (isLight && (skipsLights || !isHit)) return vec3(0.0);
  return texelFetch(lit, pixel, 0).rgb;
}
