// Motion blur by reconstruction (McGuire et al. 2012): what its three passes share.
#include "lib/frame.glsl"

uniform float shutter; // @param 12 [0, 50 ms] How long the shutter stays open. 0 freezes all motion.

// The side of a tile in pixels, and so the farthest that blur can spread. The passes' @size must match.
const int TILE = 16;

// How far a pixel is smeared to each side, in pixels.
vec2 smearOf(vec2 velocity) {
  vec2 smear = 0.5 * velocity * frameSize * (0.001 * shutter / max(timeStep, 1e-4));
  return smear * min(1.0, float(TILE) / max(length(smear), 1e-6));
}

// Whichever of two vectors is the longer.
vec2 longer(vec2 a, vec2 b) {
  return dot(a, a) >= dot(b, b) ? a : b;
}
