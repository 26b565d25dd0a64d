// All of a scene's lights. The first is also the lamp of lib/light.glsl, where it counts as a disc.
#include "lib/light.glsl"
#include "light/bulge.glsl"
#include "light/shapes.glsl"

const int DISC = 0, RECTANGLE = 1, BULB = 2;

uniform int lightCount;         // At most 4: each has a channel of the buffer `visibility`.
uniform int lightShapes[4];     // Only the first can be a disc.
uniform vec3 lightCentres[4];
uniform vec3 lightRights[4];    // From the centre to the edge. A bulb's is as long as its radius.
uniform vec3 lightUps[4];       // A rectangle shines along right x up.
uniform vec3 lightRadiances[4]; // In W/sr/m².

// Lambert 1760: a polygon's light is a sum over its edges, of the angle that each spans, along its normal.
vec3 edgeLight(vec3 from, vec3 to) {
  vec3 across = cross(normalize(to), normalize(from));
  float sine = length(across);
  return sine > 1e-9 ? 0.5 * atan(sine, dot(normalize(from), normalize(to))) / sine * across : vec3(0.0);
}

// The directions to all of a parallelogram that is above a surface's horizon, added up by solid angle.
vec3 towardPolygon(vec3 toCentre, vec3 right, vec3 up, vec3 normal) {
  vec3 sum = vec3(0.0), sets = normal, rises = normal;
  vec3 from = toCentre - right + up;
  for (int corner = 0; corner < 4; corner++) {
    vec3 to = toCentre + (corner == 1 || corner == 2 ? right : -right) + (corner >= 2 ? up : -up);

    // Cut the edge where it crosses the horizon.
    vec2 heights = vec2(dot(from, normal), dot(to, normal));
    bvec2 isUp = greaterThan(heights, vec2(0.0));
    if (isUp.x && !isUp.y) sets = mix(from, to, heights.x / (heights.x - heights.y));
    if (isUp.y && !isUp.x) rises = mix(from, to, heights.x / (heights.x - heights.y));
    if (any(isUp)) sum += edgeLight(isUp.x ? from : rises, isUp.y ? to : sets);
    from = to;
  }
  // The horizon closes the polygon.
  return sum + edgeLight(sets, rises);
}

// The same for a light, which is dark from behind.
vec3 towardRectangle(vec3 toCentre, vec3 right, vec3 up, vec3 normal) {
  if (dot(toCentre, cross(normalize(right), normalize(up))) > -1e-3 * length(right)) return vec3(0.0);
  return towardPolygon(toCentre, right, up, normal);
}

// The same for a sphere. One that is partly set counts as if it stood a little higher, and fades out.
vec3 towardBulb(vec3 toCentre, float radius, vec3 normal) {
  vec3 l = normalize(toCentre);
  float sine = min(radius / length(toCentre), 1.0), cosine = dot(l, normal);
  if (cosine < sine) l += normal * (square(max(cosine + sine, 0.0)) / (4.0 * sine) - cosine);
  return PI * square(sine) * l;
}

// Points at a light. Its dot product with the normal, times the light's radiance, is the irradiance.
vec3 towardLight(int light, vec3 position, vec3 normal) {
  vec3 toCentre = lightCentres[light] - position;
  if (isShape(lightShapes[light], BULB)) return towardBulb(toCentre, length(lightRights[light]), normal);
  return towardRectangle(toCentre, lightRights[light], lightUps[light], normal);
}

// The light that falls on a surface from one light, if nothing is in the way.
vec3 lightIrradiance(int light, vec3 position, vec3 normal) {
  if (isShape(lightShapes[light], DISC)) {
    return lampIrradiance(position, normal) + bulgeIrradiance(position, normal);
  }
  return lightRadiances[light] * max(dot(normal, towardLight(light, position, normal)), 0.0);
}
