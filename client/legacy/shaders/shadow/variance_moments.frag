// The first two moments of the light's depths. Unlike comparisons, these can be averaged ahead of time.
#include "shadow/distances.glsl"

uniform sampler2D firstDepth;

out vec4 twoMoments; // @view display @baked Depth and its square, each as sixteenths and a remainder.

void main() {
  float z = evenDepth(texelFetch(firstDepth, ivec2(gl_FragCoord.xy), 0).r);

  // A million floats add up to a sum with few digits left. Sixteenths add exactly, and remainders stay small.
  vec2 moments = vec2(z, z * z), sixteenths = round(16.0 * moments) / 16.0;
  twoMoments = vec4(sixteenths, moments - sixteenths);
}
