// The depth whose moments are kept. A shadow map's own depth is finest near the
// light. This one is linear, from 0 at the near plane to 1 at the far one.
#include "engine/shadows.glsl"

// z is in light space.
float normalisedDepth(ShadowView view, float z) {
  return (z - view.near) / (view.far - view.near);
}

// A view of the light that owns a texel of an atlas. A cube's faces all have
// the same near and far planes, so the first will do.
ShadowView viewOfTexel(sampler2D atlas, vec2 texel) {
  vec2 tile = floor(texel / shadowTileSide(atlas));
  vec2 rowByRow = vec2(1.0, shadowAtlasTiles.x);
  int owner = 0;
  for (int i = 1; i < numShadowedLights; i++) {
    if (dot(tile - getShadowView(i, 0).tile, rowByRow) >= 0.0) owner = i;
  }
  return getShadowView(owner, 0);
}
