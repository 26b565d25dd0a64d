// Tints each point by the cascade in which the first sun looks it up: red for
// the finest, then green and blue, and grey for the one of the whole scene.
#include "engine/gbuffer.glsl"
#include "engine/shadows.glsl"

uniform sampler2D lit;

out vec4 cascadeView; // @replaces lit The same, tinted by cascade.

const vec3 TINTS[CASCADES] = vec3[](
    vec3(1.0, 0.25, 0.25), vec3(0.25, 1.0, 0.25), vec3(0.3, 0.4, 1.0),
    vec3(0.8));

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  cascadeView = texelFetch(lit, pixel, 0);
  if (isBackground(pixel)) return;

  int sun = 0;
  for (int i = numShadowedLights - 1; i >= 0; i--) {
    if (hasProjection(i, SHADOW_CASCADES)) sun = i;
  }
  cascadeView.rgb *= TINTS[cascadeAt(sun, gbufferPositionWS(pixel))];
}
