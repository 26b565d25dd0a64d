// Aims rays at whatever glows. An emitter is chosen by its power, then a point on it.
#include "brdf/lobes.glsl"
#include "path/surface.glsl"

// First (count, total power). Then 3 texels each, in the world: (corner or centre, share of the power
// up to here), (edge or radius, object), (edge, triangle).
uniform sampler2D emitters;

struct LightSample {
  vec3 direction;
  float distance;
  vec3 radiance;
  float density; // For each unit of solid angle.
};

int emitterCount() {
  return int(fetch(emitters, 0).x);
}

// The chance of being chosen, for each unit of an object's area.
float chanceByArea(vec3 emission) {
  return (emission.r + emission.g + emission.b) / 3.0 / fetch(emitters, 0).y;
}

// 1 - the cosine of the cone that a sphere fills, without the cancellation that a small one would suffer.
float coneDepth(float radius, vec3 toCentre) {
  float sine2 = square(radius) / dot(toCentre, toCentre);
  return sine2 < 1.0 ? sine2 / (1.0 + sqrt(1.0 - sine2)) : 2.0;
}

// The density with which sampleEmitters, from the ray's origin, finds what the ray has hit.
float emitterDensity(Ray ray, Hit hit, Surface surface) {
  float chance = chanceByArea(objectRow(hit.object, ROW_EMISSION).rgb);
  float cosine = abs(dot(surface.faceNormal, ray.direction));
  if (!HAS_BODIES || hit.triangle != SPHERE) return chance * square(hit.distance) / cosine;
  mat4x3 matrix = objectMatrix(hit.object, ROW_MATRIX);
  float radius = length(matrix[0]);
  return chance * 2.0 * square(radius) / coneDepth(radius, matrix[3] - ray.origin);
}

// random.xy choose the point, and random.z the emitter.
LightSample sampleEmitters(vec3 from, vec3 random) {
  // Bisect the running shares.
  int low = 0, high = emitterCount() - 1;
  while (low < high) {
    int middle = (low + high) >> 1;
    if (fetch(emitters, 3 * middle + 1).w > random.z) high = middle;
    else low = middle + 1;
  }
  vec3 corner = fetch(emitters, 3 * low + 1).xyz;
  vec4 edge1 = fetch(emitters, 3 * low + 2), edge2 = fetch(emitters, 3 * low + 3);
  int object = int(edge1.w), triangle = int(edge2.w);
  vec4 emission = objectRow(object, ROW_EMISSION);
  float chance = chanceByArea(emission.rgb);

  if (HAS_BODIES && triangle == SPHERE) {
    // Choose evenly within the cone that it fills. From inside, it shows only its dark back.
    float radius = edge1.x, depth = coneDepth(radius, corner - from);
    mat3 frame = frameAlong(normalize(corner - from), vec3(0.0));
    vec3 direction = frame * fromPolar(1.0 - depth * random.x, random.y);
    float distance = meetSphere(Ray((from - corner) / radius, direction / radius));
    bool isSeen = depth < 2.0 && distance < FAR;
    float density = chance * 2.0 * square(radius) / depth;
    return LightSample(direction, distance, isSeen ? emission.rgb : vec3(0.0), density);
  }

  // Choose evenly over the triangle, and turn the density by area into one by solid angle.
  vec2 along = sqrt(random.x) * vec2(1.0 - random.y, random.y);
  vec3 offset = corner + mat2x3(edge1.xyz, edge2.xyz) * along - from;
  float distance = length(offset);
  float facing = -dot(normalize(cross(normalize(edge1.xyz), normalize(edge2.xyz))), offset) / distance;
  if (!(facing > 1e-6)) return LightSample(vec3(0.0), 0.0, vec3(0.0), 1.0);
  if (HAS_MAPS && emission.w > 0.0) {
    emission *= readMap(objectRow(object, ROW_MAPS + 1).y, pointOnTriangle(triangle, along).uv, vec4(1.0));
  }
  return LightSample(offset / distance, distance, emission.rgb, chance * square(distance) / facing);
}
