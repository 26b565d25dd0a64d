// Slope-scaled depth bias. A model's walls may have no far side, so the map
// must keep the lit one, which would then shadow itself: shadow acne. Pushing
// each caster back by its own slope cures that, for a filter's nearby taps too.
#include "pipeline/shadows/cutout.glsl"

// @group casters

// @param 5 [0, 16 texels] At 0, surfaces get acne. Much detaches shadows.
uniform float slopeBias;

void main() {
  gl_FragDepth = gl_FragCoord.z + slopeBias * fwidth(gl_FragCoord.z) + 3e-7;
  discardCutout();
}
