// The point that VSSM shades, as the shadow map sees it, and the boxes of
// texels that the cone from that point to the light passes through.
#include "pipeline/shadows/light_disc.glsl"
#include "pipeline/shadows/linear_depth.glsl"
#include "techniques/vssm/box_filter.glsl"

// Every depth and distance here is in the units of normalisedDepth.
struct Receiver {
  ShadowView view;
  vec2 texel;      // Where it lies in the atlas.
  float t;         // Its depth.
  vec2 slope;      // How the depth of its plane changes from texel to texel.
  float dReceiver; // Its distance from the light, along the view.
  float wLight;    // The light's width.
  float recess;    // How far behind the light the view's eye is, in the world.
};

// Receiver-plane depth bias (Isidoro 2006): two steps along the surface show
// how its depth changes across the view.
vec2 depthSlope(ShadowView view, vec3 positionWS, vec3 n) {
  vec3 l = normalize(view.eyeWS - positionWS);
  if (view.isOrthographic) l = -view.axesWS[2];
  if (abs(dot(n, l)) < 0.1) return vec2(0.0); // Edge on, it has no bound.

  mat3 stepsWS = 0.01 * distance(positionWS, view.eyeWS) * frameAround(n);
  vec3 positionLS = toLightSpace(view, positionWS);
  vec4 clip = projectShadow(view, positionLS);
  mat2 texelChanges;
  vec2 depthChanges;
  for (int i = 0; i < 2; i++) {
    vec3 steppedLS = toLightSpace(view, positionWS + stepsWS[i]);
    vec4 stepped = projectShadow(view, steppedLS);
    texelChanges[i] = 0.5 * shadowTileSide(twoMoments) *
                      (stepped.xy / stepped.w - clip.xy / clip.w);
    depthChanges[i] = (steppedLS.z - positionLS.z) / (view.far - view.near);
  }
  return depthChanges * inverse(texelChanges);
}

Receiver receiverAt(Light light, vec3 positionWS, vec3 n) {
  // A normal offset of one texel keeps the surface from shadowing itself.
  ShadowView view = shadowViewAt(light, positionWS);
  float z = toLightSpace(view, positionWS).z;
  vec3 liftedWS = positionWS + shadowTexelWidth(view, twoMoments, z) * n;
  view = shadowViewAt(light, liftedWS);
  vec3 liftedLS = toLightSpace(view, liftedWS);
  float range = view.far - view.near;

  Receiver r;
  r.view = view;
  r.texel = shadowCoordOf(view, liftedLS).xy * vec2(textureSize(twoMoments, 0));
  r.t = normalisedDepth(view, liftedLS.z);
  r.slope = depthSlope(view, liftedWS, n);
  r.dReceiver = max((liftedLS.z - light.recess) / range, 1e-6);
  r.wLight = 2.0 * apparentRadius(light, positionWS) / range;
  r.recess = light.recess;
  return r;
}

// How much of the way to the light to search for blockers: to the shadow map's
// near plane, or until the light sees the cone `maxAngle` across.
float searchLimit(Light light, vec3 positionWS, float maxAngle) {
  ShadowView view = shadowViewAt(light, positionWS);
  float toNearPlane = 1.0 - view.near / toLightSpace(view, positionWS).z;

  // tan(angle / 2) = s R / ((1 - s) D), a fraction s of the way to a light of
  // radius R at distance D.
  float R = apparentRadius(light, positionWS);
  float D = distance(light.positionWS, positionWS);
  float ratio = tan(0.5 * maxAngle) * D / R;
  return clamp(toNearPlane, 1e-4, ratio / (1.0 + ratio));
}

// Half the side, in texels, of the box that stands for a penumbra of width w.
float kernelRadius(Receiver r, float w, float dBlocker) {
  // The map may be drawn from behind the light, so measure at the blocker,
  // where both views agree.
  float range = r.view.far - r.view.near;
  float width = range * w * dBlocker / r.dReceiver;
  float z = range * dBlocker + r.recess;
  float texels = width / shadowTexelWidth(r.view, twoMoments, z);

  // The box has the area of a disc so wide, and must stay within its tile.
  float radius = 0.5 * sqrt(0.25 * PI) * texels;
  float side = shadowTileSide(twoMoments);
  vec2 room = side * (0.5 - abs(r.texel / side - r.view.tile - 0.5));
  return max(min(radius, min(room.x, room.y)), 1.0);
}
