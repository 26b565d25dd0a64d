// Depth peeling (Everitt 2001): throws away the nearest surface, so that the
// depth test keeps the second.
#include "pipeline/shadows/cutout.glsl"

uniform sampler2D firstDepth;

// A few steps of a 24-bit depth buffer, to allow for its rounding.
const float DEPTH_EPSILON = 2e-7;

void main() {
  discardCutout();
  float nearest = texelFetch(firstDepth, ivec2(gl_FragCoord.xy), 0).r;
  if (gl_FragCoord.z <= nearest + DEPTH_EPSILON) discard;
}
