// Where a ray meets a box, a triangle or a sphere.
#include "lib/math.glsl"

const float FAR = 1e20; // Stands for a miss.

struct Ray {
  vec3 origin;
  vec3 direction; // Distances along a ray are in lengths of this.
};

// The slab test (Kay and Kajiya 1986): a ray is in the box while it is between all three pairs of planes.
float enterBox(vec3 origin, vec3 perDirection, vec3 low, vec3 high, float limit) {
  vec3 toLow = (low - origin) * perDirection;
  vec3 toHigh = (high - origin) * perDirection;
  float entry = max(max3(min(toLow, toHigh)), 0.0);
  float exit = min(min3(max(toLow, toHigh)), limit);
  // The margin covers rounding, which would let rays through a flat box.
  return entry <= exit * 1.000001 ? entry : FAR;
}

// Möller and Trumbore 1997. Returns how far along each edge the ray meets it, and the distance.
vec3 meetTriangle(Ray ray, vec3 corner, vec3 edge1, vec3 edge2) {
  // Solve origin + t direction = corner + u edge1 + v edge2 by Cramer's rule.
  vec3 offset = ray.origin - corner;
  vec3 p = cross(ray.direction, edge2);
  vec3 q = cross(offset, edge1);
  vec3 uvt = vec3(dot(offset, p), dot(ray.direction, q), dot(edge2, q)) / dot(edge1, p);
  bool isInside = min(uvt.x, uvt.y) >= -1e-6 && uvt.x + uvt.y <= 1.000001 && uvt.z > 0.0;
  return isInside ? uvt : vec3(FAR);
}

// The distance to the unit sphere. Measuring from the ray's nearest point keeps small, far spheres round.
float meetSphere(Ray ray) {
  float speed2 = dot(ray.direction, ray.direction);
  float nearest = -dot(ray.origin, ray.direction) / speed2;
  vec3 passing = ray.origin + nearest * ray.direction;
  float depth2 = 1.0 - dot(passing, passing);
  if (depth2 < 0.0) return FAR;
  float halfChord = sqrt(depth2 / speed2);
  return nearest > halfChord ? nearest - halfChord : nearest > -halfChord ? nearest + halfChord : FAR;
}
