// A point that may lie in shadow, and the cone of rays that joins it to one light.
#include "shadow/distances.glsl"

struct Receiver {
  int light;
  vec3 position;
  vec3 normal;
  vec3 toLight; // To its centre.
  mat2x3 span;  // Takes the unit disc to the light's face, or to an ellipse of the same area.
  vec3 eye;     // Where the shadow map is seen from. The Cornell box's is above its lamp.
};

Receiver receiverAt(int light, vec3 position, vec3 normal) {
  vec3 toLight = lightCentres[light] - position;
  mat2x3 span = mat2x3(lightRights[light], lightUps[light]);
  if (lightShapes[light] == RECTANGLE) span *= sqrt(4.0 / PI);
  if (lightShapes[light] == BULB) span = length(span[0]) * mat2x3(frameAround(normalize(toLight)));
  return Receiver(light, position, normal, toLight, span, lightCentres[light] - lampRecess * lightDirection);
}

vec3 facingOf(Receiver r) {
  return cross(normalize(r.span[0]), normalize(r.span[1]));
}

// The radius of a disc that would look as large as the light does.
float apparentRadius(Receiver r) {
  float foreshortening = max(abs(dot(facingOf(r), normalize(r.toLight))), 0.05);
  return sqrt(length(r.span[0])) * sqrt(length(r.span[1]) * foreshortening);
}

// A point of the cone, a `share` of the way to a `spot` of the light. The cone's width there is that share
// of the light's: these are the similar triangles that give a penumbra its width.
vec3 onTheWay(Receiver r, vec2 spot, float share) {
  return r.position + share * (r.toLight + r.span * spot);
}

// How far up the cone to look for blockers: to the near plane, or until the light sees it `widest` across.
float searchShare(Receiver r, float widest) {
  float toNearPlane = 1.0 - shadowPlanes.x / shadowDistance(shadowPlace(r.light, r.position).z);
  float ratio = tan(0.5 * widest) * length(r.toLight) / apparentRadius(r);
  return clamp(toNearPlane, 1e-4, ratio / (1.0 + ratio));
}
