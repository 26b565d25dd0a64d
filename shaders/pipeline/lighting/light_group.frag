// Adds the direct light of four more lights, as cook_torrance.frag found that
// of the first four. Each group has a buffer of visibility of its own.
#define DIRECT_LIGHT_ONLY
#include "pipeline/lighting/cook_torrance.frag"

uniform sampler2D lit;

out vec4 litWithGroup; // @replaces lit The same, with four more lights.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  litWithGroup = texelFetch(lit, pixel, 0);
  if (isBackground(pixel)) return;

  SurfaceData s = gbufferSurface(pixel);
  mat3 frame = gbufferTangentFrame(s);
  vec3 v = viewDirectionTS(s, frame);

  vec3 L = litWithGroup.rgb;
  vec4 V = texture(visibility, gl_FragCoord.xy / frameSize);
  for (int i = 0; i < numLights; i++) {
    if (V[i] == 0.0) continue;
    L += direct * V[i] * directLight(getLight(i, s.position), s, frame, v);
  }
  litWithGroup.rgb = clampToHalfFloat(L);
}
