// Alpha testing for a shadow map: a leaf casts the shadow of its shape, and not
// of the quad that it is painted on.
#include "engine/features.glsl"

#if HAS_CUTOUTS
#include "engine/material_maps.glsl"

in vec2 meshUv;

vec4 filterMap(sampler2D map, vec2 uv) {
  return texture(map, uv);
}
#endif

void discardCutout() {
#if HAS_CUTOUTS
  SurfaceData s = lambertSurface(vec3(1.0));
  s.uv = meshUv;
  s.alpha = materialAlpha.x;
  evaluateSurface(s);
  if (s.alpha < materialAlpha.y) discard;
#endif
}
