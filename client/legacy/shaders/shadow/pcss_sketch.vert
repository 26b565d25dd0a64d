// Draws PCSS at one point: in yellow the search, in blue the filter, and in white the cone to the light.
#include "shadow/pcss.glsl"
#include "sketch/strokes.glsl"

const int SIDES = 32;

// Where the light's view puts a point of the cone on the receiver.
vec3 castOnPlane(Receiver r, vec2 spot, float share) {
  vec3 ray = normalize(onTheWay(r, spot, share) - r.eye);
  return r.eye + ray * dot(r.position - r.eye, r.normal) / min(dot(ray, r.normal), -0.05);
}

Stroke strokeAt(int index, vec3 position, vec3 n) {
  Receiver r = receiverAt(0, position, n);
  float share = blockerShare(r, 0.5), reach = searchShare(r, radians(widest));
  vec2 from = toDisc(vec2(1.0, float(index) / float(SIDES)));
  vec2 to = toDisc(vec2(1.0, float(index + 1) / float(SIDES)));

  int part = index / SIDES;
  if (part == 0 && index % 8 == 0) return Stroke(position, onTheWay(r, from, 1.0), WHITE, 1.0);
  if (part == 1) return Stroke(onTheWay(r, from, share), onTheWay(r, to, share), WHITE, 1.5);
  if (part == 2 || part == 3) {
    float at = part == 2 ? reach : share;
    vec3 color = part == 2 ? YELLOW : BLUE;
    return Stroke(castOnPlane(r, from, at), castOnPlane(r, to, at), color, 2.5);
  }
  return NO_STROKE;
}
