// Draws PCSS at one point: in yellow the blocker search, in blue the filter's
// kernel, and in white the cone to the light, with a ring at the blocker.
#define PCSS_SKETCH
#include "techniques/pcss/pcss.frag"
#include "sketch/lines.glsl"

const int RING_SIDES = 32;

// The parts of the drawing. Each has RING_SIDES lines.
const int PART_CONE = 0;
const int PART_BLOCKER = 1;
const int PART_SEARCH = 2;
const int PART_KERNEL = 3;

// Where the shadow map's view casts a point on the receiver's plane.
vec3 castOnPlane(Receiver r, vec3 pointWS) {
  vec3 origin = shadowRayOrigin(r.light, pointWS);
  vec3 ray = normalize(pointWS - origin);
  float height = dot(r.positionWS - origin, r.normalWS);
  return origin + ray * height / min(dot(ray, r.normalWS), -0.05);
}

Line castLine(Receiver r, vec3 fromWS, vec3 toWS, vec3 color) {
  return Line(castOnPlane(r, fromWS), castOnPlane(r, toWS), color, 2.5);
}

Line lineAt(int index, vec3 positionWS, vec3 n) {
  Receiver r = receiverAt(getLight(0, positionWS), positionWS, n);
  float tMax = searchLimit(r, radians(widest));
  float dBlocker = findBlocker(r, 0.5);
  float w = penumbraWidth(r.dReceiver, dBlocker, r.wLight);

  // One side of a ring, on the unit circle and round the kernel.
  vec2 u0 = toDisc(vec2(1.0, float(index) / float(RING_SIDES)));
  vec2 u1 = toDisc(vec2(1.0, float(index + 1) / float(RING_SIDES)));
  vec3 fromWS = kernelPoint(r, u0, w, dBlocker);
  vec3 toWS = kernelPoint(r, u1, w, dBlocker);

  int part = index / RING_SIDES;
  if (part == PART_CONE && index % 8 == 0) {
    return Line(positionWS, conePoint(r, u0, 1.0), WHITE, 1.0);
  }
  if (part == PART_BLOCKER) return Line(fromWS, toWS, WHITE, 1.5);
  if (part == PART_SEARCH) {
    return castLine(r, conePoint(r, u0, tMax), conePoint(r, u1, tMax), YELLOW);
  }
  if (part == PART_KERNEL) return castLine(r, fromWS, toWS, BLUE);
  return NO_LINE;
}
