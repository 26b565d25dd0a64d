// Percentage-closer soft shadows (Fernando 2005): PCF whose width follows the distance to the blocker, so
// that a shadow is sharp where it touches its caster. The loops are in shadow/pcss.glsl.
#include "shadow/pcss.glsl"
#include "shadow/visibility.glsl"

float visibilityOf(Receiver r) {
  // Each pixel turns its taps by another angle, which trades bands for grain.
  float turn = pixelShift(ivec2(gl_FragCoord.xy)).x;

  // Search for blockers. Their share of the way is (receiver - blocker) / receiver, in distances.
  float share = blockerShare(r, turn);

  // The cone is that share of the light's size there. Seen on the receiver, that is the penumbra:
  // (receiver - blocker) * size / blocker. Filter over it.
  return filtered(r, share, turn);
}
