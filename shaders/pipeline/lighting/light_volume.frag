// Shades a pixel with one light that casts no shadow. Blending adds them up.
#define DIRECT_LIGHT_ONLY
#include "engine/punctual_lights.glsl"
#include "pipeline/lighting/cook_torrance.frag"

flat in int lightIndex;
out vec4 unshadowedLight; // From the lights that have no shadow map.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 positionWS = gbufferPositionWS(pixel);
  Light light = lightSeenFrom(getPunctualLight(lightIndex), positionWS);
  if (isBackground(pixel) || max3(light.radiance) == 0.0) discard;

  SurfaceData s = gbufferSurface(pixel);
  mat3 frame = gbufferTangentFrame(s);
  vec3 L = direct * directLight(light, s, frame, viewDirectionTS(s, frame));
  unshadowedLight = vec4(min(L, 200.0), 1.0); // 256 of them fit a half float.
}
