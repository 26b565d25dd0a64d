// The point that PCSS shades, and the cone of rays that joins it to one light.
#include "engine/shadows.glsl"
#include "lib/scale.glsl"
#include "pipeline/shadows/light_disc.glsl"

struct Receiver {
  Light light;
  vec3 positionWS;
  vec3 normalWS;
  vec3 depthAxisWS; // At right angles to the light's face, and away from it.
  float dReceiver;  // The distance from the light, along that axis.
  float wLight;     // The light's width.
  mat2x3 outline;   // Takes the unit disc to the light's shape, 1 wide.
};

Receiver receiverAt(Light light, vec3 positionWS, vec3 n) {
  vec3 axis = lightDiscNormal(light, positionWS);
  float d = dot(positionWS - light.positionWS, axis);
  mat2x3 disc = lightDisc(light, positionWS);

  Receiver r;
  r.light = light;
  r.positionWS = positionWS;
  r.normalWS = n;
  r.depthAxisWS = d < 0.0 ? -axis : axis;
  r.dReceiver = max(abs(d), 1e-6 * metre); // A ceiling is level with its light.
  r.wLight = 2.0 * length(disc[0]);
  r.outline = disc / r.wLight;
  return r;
}

// A point of the cone, on the ray to the light's point u of the unit disc.
// t runs from 0 at the receiver to 1 at the light.
vec3 conePoint(Receiver r, vec2 u, float t) {
  vec3 onLightWS = r.light.positionWS + r.wLight * (r.outline * u);
  return r.positionWS + t * (onLightWS - r.positionWS);
}

// The largest t at which to look for blockers: the shadow map's near plane, or
// where the light sees the cone `maxAngle` across.
float searchLimit(Receiver r, float maxAngle) {
  ShadowView view = shadowViewAt(r.light, r.positionWS);
  float tNear = 1.0 - view.near / toLightSpace(view, r.positionWS).z;

  // tan(angle / 2) = t R / ((1 - t) D), for a light of radius R at distance D.
  float R = apparentRadius(r.light, r.positionWS);
  float D = distance(r.light.positionWS, r.positionWS);
  float ratio = tan(0.5 * maxAngle) * D / R;
  return clamp(tNear, 1e-4, ratio / (1.0 + ratio));
}

// Where the shadow map's ray through a point starts, at z = 0 in light space.
vec3 shadowRayOrigin(Light light, vec3 pointWS) {
  ShadowView view = getShadowView(light.index, 0);
  if (view.isCubeFace) return light.positionWS;
  if (!view.isOrthographic) return view.eyeWS;
  return pointWS - toLightSpace(view, pointWS).z * view.axesWS[2];
}

// Receiver-plane depth bias (Isidoro 2006): follows the shadow map's ray
// through a point to the receiver's tangent plane. If every tap were compared
// with one depth, a wide filter would find that a tilted floor shadows itself.
// `slope` raises the plane away from the receiver, to clear small bumps.
vec3 onReceiverPlane(Receiver r, vec3 pointWS, float slope) {
  vec3 origin = shadowRayOrigin(r.light, pointWS);
  vec3 ray = normalize(pointWS - origin);
  vec3 toReceiver = r.positionWS - origin;
  float offset = distance(length(toReceiver) * ray, toReceiver);
  float height = 0.001 * metre + slope * offset;
  float toPlane = (dot(toReceiver, r.normalWS) + height) /
                  min(dot(ray, r.normalWS), -1e-4);

  // What lies beyond the receiver cannot shadow it.
  float farthest = length(toReceiver) - height;
  return origin + ray * (toPlane > 0.0 ? min(toPlane, farthest) : farthest);
}
