// Percentage-closer soft shadows (Fernando 2005): PCF whose width follows the
// distance to the blocker, so that a shadow is sharp where it meets its caster.
//
//   1. findBlocker    averages the depths of what hides the light.
//   2. penumbraWidth  turns that depth into a width, by similar triangles.
//   3. pcfFilter      averages shadow tests over that width.
//
// Each depth d is a distance from the plane of the light.
#include "engine/gbuffer.glsl"
#include "engine/shadows.glsl"
#include "lib/sampling.glsl"
#include "techniques/pcss/receiver.glsl"

uniform sampler2DShadow shadowMap;
uniform sampler2D shadowDepths; // @reads shadowMap

// @param 16 [1, 64] With few, thin blockers are missed, and shadows get holes.
uniform int searchTaps;
// @param 24 [1, 128] With few, penumbras are grainy.
uniform int filterTaps;
// @param 24 [1, 60 °] The blocker search, as the light sees it. Narrow cuts
// penumbras off.
uniform float widest;
// @param 0.1 [0, 1] Raises each tap by this fraction of its offset. At 0 bumps
// get acne.
uniform float lift;

// Taps that are this part of a turn apart spread evenly (Vogel 1979).
const float GOLDEN_TURN = 0.618034;

// Step 1, the blocker search: the mean depth of the shadow map's texels that
// lie in front of the receiver. With none, it gives the receiver's own depth.
float findBlocker(Receiver r, float noise) {
  // t runs from 0 at the receiver to 1 at the light.
  float tMax = searchLimit(r, radians(widest));
  float sum = 0.0;
  float numBlockers = 0.0;
  for (int i = 0; i < searchTaps; i++) {
    // A blocker lies in the cone from the receiver to the light. In the map, a
    // spiral up the cone's wall covers all that the cone can pass through.
    // toDisc takes a squared radius, and an angle in turns.
    vec2 u = toDisc(vec2(1.0, noise + GOLDEN_TURN * float(i)));
    float t = tMax * (float(i) + noise) / float(searchTaps);

    // Slide the tap along its shadow ray onto the receiver's plane, so that a
    // tilted receiver does not block itself.
    vec3 tapWS = onReceiverPlane(r, conePoint(r, u, t), lift);

    // Count the texel only if it is nearer to the light than the receiver.
    ShadowView view = shadowViewAt(r.light, tapWS);
    vec3 tapLS = toLightSpace(view, tapWS);
    vec3 shadowCoord = shadowCoordOf(view, tapLS);
    float stored = textureLod(shadowDepths, shadowCoord.xy, 0.0).r;
    if (stored >= shadowCoord.z) continue;

    // z is measured from the map's eye. Turn it into d, from the light's plane.
    float z = linearShadowDepth(view, stored);
    vec3 blockerWS = mix(shadowRayOrigin(r.light, tapWS), tapWS, z / tapLS.z);
    sum += dot(blockerWS - r.light.positionWS, r.depthAxisWS);
    numBlockers++;
  }
  if (numBlockers == 0.0) return r.dReceiver;

  // The mean must lie in the part of the cone that was searched.
  float dBlocker = sum / numBlockers;
  return clamp(dBlocker, (1.0 - tMax) * r.dReceiver, 0.9999 * r.dReceiver);
}

// Step 2. The light, the blocker and the receiver count as parallel planes.
// Rays from the light's two sides cross at the blocker's edge, and so make two
// similar triangles, whose bases are the light and the penumbra:
//
//          (dReceiver - dBlocker) wLight
//   w  =  -------------------------------
//                    dBlocker
float penumbraWidth(float dReceiver, float dBlocker, float wLight) {
  return (dReceiver - dBlocker) * wLight / dBlocker;
}

// The point u of the unit disc, in a kernel of width w round the receiver. The
// map may be drawn from behind the light, so follow the ray to the light's
// centre back to the blocker's depth, where both views agree. r.outline takes
// the unit disc to the light's shape, 1 wide.
vec3 kernelPoint(Receiver r, vec2 u, float w, float dBlocker) {
  vec3 inPenumbraWS = r.positionWS + w * (r.outline * u);
  return mix(r.light.positionWS, inPenumbraWS, dBlocker / r.dReceiver);
}

// Step 3, percentage-closer filtering: the mean of N shadow tests, in a kernel
// of width w.
float pcfFilter(Receiver r, float w, float dBlocker, float noise) {
  int N = w > 0.0 ? filterTaps : 1;
  float sum = 0.0;
  for (int i = 0; i < N; i++) {
    float turn = noise + GOLDEN_TURN * float(i);
    vec2 u = toDisc(vec2((float(i) + 0.5) / float(N), turn));
    vec3 tapWS = onReceiverPlane(r, kernelPoint(r, u, w, dBlocker), lift);
    sum += compareShadow(shadowMap, shadowCoordAt(r.light, tapWS));
  }
  return sum / float(N);
}

float pcss(Receiver r, float noise) {
  float dBlocker = findBlocker(r, noise);
  float w = penumbraWidth(r.dReceiver, dBlocker, r.wLight);
  return pcfFilter(r, w, dBlocker, noise);
}

// sketch.vert runs the steps above, and has a main of its own.
#ifndef PCSS_SKETCH

// @format r16f @view grey The fraction of each light that the surface can see.
out vec4 visibility;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 positionWS = gbufferPositionWS(pixel);
  vec3 n = normalize(gbufferNormalWS(pixel));

  // Each pixel turns its taps by another angle, which trades bands for grain.
  float noise = pixelShift(pixel).x;

  // Each light has a channel.
  vec4 V = vec4(1.0);
  for (int i = 0; i < numLights && !isBackground(pixel); i++) {
    Receiver r = receiverAt(getLight(i, positionWS), positionWS, n);
    bool facesAway = isBelowHorizon(r.light, positionWS, n);
    V[i] = facesAway ? 0.0 : saturate(pcss(r, noise));
  }
  visibility = V;
}

#endif
