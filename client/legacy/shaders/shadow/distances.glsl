// A shadow map keeps window depth, which is finest near the light. This turns it back into lengths.
#include "shadow/views.glsl"

uniform vec2 shadowPlanes; // The distances of each view's near and far planes.
uniform float shadowSlope; // The tangent of half its angle.

// Along the view's axis.
float shadowDistance(float depth) {
  return shadowPlanes.x * shadowPlanes.y / mix(shadowPlanes.y, shadowPlanes.x, depth);
}

// The same, from 0 at the near plane to 1 at the far one.
float evenDepth(float depth) {
  return (shadowDistance(depth) - shadowPlanes.x) / (shadowPlanes.y - shadowPlanes.x);
}

// The side of one view in a map, in texels.
float tileSideOf(sampler2D map) {
  return float(textureSize(map, 0).x / shadowTiles.x);
}

// How wide a texel of a map is, at this depth.
float texelWidth(sampler2D map, float depth) {
  return 2.0 * shadowSlope * shadowDistance(depth) / tileSideOf(map);
}
