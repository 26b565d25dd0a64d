// A model's walls may have no far side, so the map must keep the lit one, which would then shadow itself.
// Pushing each caster back by its own slope cures that, for every tap that a filter makes nearby.

uniform float slopeBias; // @param 5 [0, 16 texels] At 0, surfaces get acne. Much detaches shadows.

void main() {
  gl_FragDepth = gl_FragCoord.z + slopeBias * fwidth(gl_FragCoord.z) + 3e-7;
}
