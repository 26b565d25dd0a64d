// The table of shadow views: how each light sees the scene. All shadow maps
// are tiles of one atlas. A spot, or a light outside the scene, has one tile.
// Any other light has six, the faces of a cube. A sun has four cascades.
//
// LS is light space: x to the right, y up, and z the distance along the view.
#include "engine/cube.glsl"
#include "engine/lights.glsl"

const int SHADOW_PERSPECTIVE = 0;
const int SHADOW_ORTHOGRAPHIC = 1;
const int SHADOW_CUBE = 2;
const int SHADOW_CASCADES = 3;

const int CASCADES = 4;

uniform ivec2 shadowAtlasTiles;   // How many there are, across and up.
uniform int shadowProjectionMask; // A bit for each projection that is in use.

layout(std140) uniform ShadowViewTable {
  vec4 shadowViewTable[9 * MAX_SHADOWED_LIGHTS];
};

// The struct may gain fields. Get one from shadowViewAt, not its constructor.
struct ShadowView {
  bool isOrthographic;
  bool isCubeFace;
  vec3 eyeWS;
  mat3 axesWS;  // Right, up and forward, as columns.
  float near;
  float far;
  float extent; // Half its width: at z = 1, unless it is orthographic.
  vec2 tile;    // Its column and row in the atlas.
};

// The compiler can drop the projections that no light has.
bool hasProjection(int light, int projection) {
  bool isInScene = (shadowProjectionMask >> projection & 1) == 1;
  bool isTheOnly = shadowProjectionMask == 1 << projection;
  int own = int(shadowViewTable[9 * light].w);
  return isInScene && (isTheOnly || own == projection);
}

// `light` is its index in the table. `face` is a cube's, or else the cascade.
ShadowView getShadowView(int light, int face) {
  vec4 right = shadowViewTable[9 * light + 1];
  vec4 up = shadowViewTable[9 * light + 2];
  vec4 forward = shadowViewTable[9 * light + 3];

  ShadowView view;
  view.isOrthographic = hasProjection(light, SHADOW_ORTHOGRAPHIC);
  view.isCubeFace = hasProjection(light, SHADOW_CUBE);
  view.eyeWS = shadowViewTable[9 * light].xyz;
  view.axesWS = mat3(right.xyz, up.xyz, forward.xyz);
  if (view.isCubeFace) view.axesWS = cubeFaceAxes(face);
  view.near = right.w;
  view.far = up.w;
  view.extent = forward.w;
  if (hasProjection(light, SHADOW_CASCADES)) {
    view.isOrthographic = true;
    view.eyeWS = shadowViewTable[9 * light + 5 + face].xyz;
    view.extent = shadowViewTable[9 * light + 5 + face].w;
  }

  float tile = shadowViewTable[9 * light + 4].x + float(face);
  float row = floor((tile + 0.5) / float(shadowAtlasTiles.x));
  view.tile = vec2(tile - row * float(shadowAtlasTiles.x), row);
  return view;
}

// Cascaded shadow maps (Engel 2006): a sun's views grow from a small one near
// the camera to one of the whole scene. A point takes the finest that holds it,
// with a border to spare for a filter's taps.
int cascadeAt(int light, vec3 positionWS) {
  int finest = CASCADES - 1;
  for (int i = CASCADES - 2; i >= 0; i--) {
    ShadowView view = getShadowView(light, i);
    vec2 offset = abs((positionWS - view.eyeWS) * view.axesWS).xy;
    if (max(offset.x, offset.y) < 0.88 * view.extent) finest = i;
  }
  return finest;
}

// The view in which a light sees a point.
ShadowView shadowViewAt(Light light, vec3 positionWS) {
  int face = 0;
  if (hasProjection(light.index, SHADOW_CUBE)) {
    face = cubeFaceToward(positionWS - light.positionWS);
  } else if (hasProjection(light.index, SHADOW_CASCADES)) {
    face = cascadeAt(light.index, positionWS);
  }
  return getShadowView(light.index, face);
}

vec3 toLightSpace(ShadowView view, vec3 positionWS) {
  return (positionWS - view.eyeWS) * view.axesWS;
}

// From light space to clip space.
vec4 projectShadow(ShadowView view, vec3 positionLS) {
  if (!view.isOrthographic) {
    return perspectiveClip(positionLS, view.extent, view.near, view.far);
  }
  float depth = (positionLS.z - view.near) / (view.far - view.near);
  return vec4(positionLS.xy / max(view.extent, 1e-9), 2.0 * depth - 1.0, 1.0);
}

// From light space to the atlas: uv, and the depth to compare with.
vec3 shadowCoordOf(ShadowView view, vec3 positionLS) {
  vec4 clip = projectShadow(view, positionLS);
  vec3 inTile = saturate(0.5 * clip.xyz / max(clip.w, 1e-20) + 0.5);
  return vec3((view.tile + inTile.xy) / vec2(shadowAtlasTiles), inTile.z);
}

// The same from the world, in whichever view the light sees the point.
vec3 shadowCoordAt(Light light, vec3 positionWS) {
  ShadowView view = shadowViewAt(light, positionWS);
  return shadowCoordOf(view, toLightSpace(view, positionWS));
}

// Turns a depth from a shadow map back into light-space z.
float linearShadowDepth(ShadowView view, float depth) {
  if (view.isOrthographic) return mix(view.near, view.far, depth);
  return view.near * view.far / mix(view.far, view.near, depth);
}

// The side of one tile of an atlas, in texels.
float shadowTileSide(sampler2D atlas) {
  return float(textureSize(atlas, 0).x / shadowAtlasTiles.x);
}

// How wide a texel of an atlas is in the world, at light-space z.
float shadowTexelWidth(ShadowView view, sampler2D atlas, float z) {
  float width = 2.0 * view.extent * (view.isOrthographic ? 1.0 : z);
  return width / shadowTileSide(atlas);
}

// 1 where the light reaches a point and 0 where not. The GPU compares with four
// texels and blends the results. The zero gradients make it safe in a loop.
float compareShadow(sampler2DShadow atlas, vec3 shadowCoord) {
  return textureGrad(atlas, shadowCoord, vec2(0.0), vec2(0.0));
}
