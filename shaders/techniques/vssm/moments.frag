// Variance shadow maps (Donnelly and Lauritzen 2006) keep the depth z and its
// square. Unlike comparisons, these can be averaged ahead of time, which gives
// the first two moments, E[z] and E[z²].
#include "pipeline/shadows/linear_depth.glsl"

uniform sampler2D firstDepth;

// @view display @baked Depth and its square, each as sixteenths and a
// remainder.
out vec4 twoMoments;

void main() {
  ShadowView view = viewOfTexel(firstDepth, gl_FragCoord.xy);
  float stored = texelFetch(firstDepth, ivec2(gl_FragCoord.xy), 0).r;
  float z = normalisedDepth(view, linearShadowDepth(view, stored));
  vec2 moments = vec2(z, z * z);

  // A million floats add up to a sum with few digits left. Sixteenths add
  // exactly, and the remainders stay small.
  vec2 sixteenths = round(16.0 * moments) / 16.0;
  twoMoments = vec4(sixteenths, moments - sixteenths);
}
