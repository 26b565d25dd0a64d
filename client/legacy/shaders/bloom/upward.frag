// The classic bloom, step 3: blurs the streaks up and down.
#include "bloom/gaussian.glsl"

uniform sampler2D brightStreaks;

in vec2 uv;
out vec4 bloom; // @size 1/4 The halo.

void main() {
  // With alpha 0 the screen pass adds the halo and takes nothing away, so this bloom makes light.
  bloom = vec4(strength * gaussianBlur(brightStreaks, uv, vec2(0, 1)), 0.0);
}
