// The two loops of percentage-closer soft shadows. shadow/pcss.frag puts them together.
#include "lib/sampling.glsl"
#include "shadow/receiver.glsl"

uniform sampler2DShadow shadowMap;
uniform sampler2D shadowDepths; // @reads shadowMap

uniform int searchTaps; // @param 16 [1, 64] With few, thin blockers are missed, and shadows get holes.
uniform int filterTaps; // @param 24 [1, 128] With few, penumbras are grainy.
uniform float widest;   // @param 24 [1, 60 °] The search, as the light sees it. Narrow cuts penumbras off.
uniform float lift;     // @param 0.1 [0, 1] Raises each tap by this share of its offset. At 0 bumps get acne.

// What a tap through `point` is compared with: the receiver's own plane there, or a wide filter would find
// that a tilted floor shadows itself.
vec3 onReceiver(Receiver r, vec3 point) {
  vec3 ray = normalize(point - r.eye), own = r.position - r.eye;
  float height = 0.001 * metre + lift * distance(length(own) * ray, own);
  float toPlane = (dot(own, r.normal) + height) / min(dot(ray, r.normal), -1e-4);
  return r.eye + ray * (toPlane > 0.0 ? min(toPlane, length(own) - height) : length(own) - height);
}

// The blockers' mean share of the way to the light, or 0 if there are none.
float blockerShare(Receiver r, float turn) {
  float reach = searchShare(r, radians(widest)), sum = 0.0, found = 0.0;
  vec3 axis = facingOf(r) / dot(facingOf(r), r.toLight);
  for (int tap = 0; tap < searchTaps; tap++) {
    // Spiral up the cone's wall. In the map, that covers all that the cone can pass through.
    vec2 spot = toDisc(vec2(1.0, turn + 0.618034 * float(tap)));
    vec3 target = onReceiver(r, onTheWay(r, spot, reach * (float(tap) + turn) / float(searchTaps)));
    vec3 place = shadowPlace(r.light, target);
    float seen = textureLod(shadowDepths, place.xy, 0.0).r;
    if (seen >= min(place.z, 1.0)) continue;

    vec3 blocker = mix(r.eye, target, shadowDistance(seen) / shadowDistance(place.z));
    sum += dot(blocker - r.position, axis);
    found++;
  }
  return found > 0.0 ? clamp(sum / found, 1e-4, reach) : 0.0;
}

// PCF over the cone's cross-section at that share of the way.
float filtered(Receiver r, float share, float turn) {
  int taps = share > 0.0 ? filterTaps : 1;
  float lit = 0.0;
  for (int tap = 0; tap < taps; tap++) {
    vec2 spot = toDisc(vec2((float(tap) + 0.5) / float(taps), turn + 0.618034 * float(tap)));
    vec3 place = shadowPlace(r.light, onReceiver(r, onTheWay(r, spot, share)));
    lit += textureGrad(shadowMap, vec3(place.xy, min(place.z, 1.0)), vec2(0.0), vec2(0.0));
  }
  return lit / float(taps);
}
