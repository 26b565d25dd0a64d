// What a ray finds, where surfaces have holes or are partly there. A surface of
// alpha α stops the ray with the probability α, and otherwise lets it by.
#include "path/interaction.glsl"
#include "path/sampler.glsl"

// No two samples share a ray, so a hash of the ray will do as a random number.
float hashOfHit(Ray ray, Hit hit) {
  uvec4 bits = mixBits(floatBitsToUint(vec4(ray.direction, hit.distance)));
  uint mixed = mixBits(uvec4((bits.x + bits.y ^ bits.z) + bits.w)).x;
  return float(mixed >> 8) / 16777216.0;
}

// The camera sees through the back of what is single-sided. Light does not.
bool stopsRay(Ray ray, Hit hit, bool isFromCamera) {
  float cutoff = objectRow(hit.object, ROW_ALPHA).y;
  bool mayBeCulled = isFromCamera && objectRow(hit.object, ROW_ROOT).y > 0.0;
  if (cutoff == 0.0 && !mayBeCulled) return true;

  Interaction x = interactionAt(ray, hit);
  if (mayBeCulled && !x.isFront) return false;
  float alpha = cutoff == 0.0 ? 1.0 : x.surface.alpha;
  return cutoff > 0.0 ? alpha >= cutoff : hashOfHit(ray, hit) < alpha;
}

Hit findSurface(Ray ray, bool isFromCamera) {
#if HAS_CUTOUTS || HAS_SINGLE_SIDED
  float start = 0.0;
  Hit hit;
  for (int layer = 0; layer < 64; layer++) {
    hit = trace(Ray(ray.origin + start * ray.direction, ray.direction));
    hit.distance += start;
    if (hit.object == NOTHING || stopsRay(ray, hit, isFromCamera)) break;
    start = hit.distance + 2e-5 * sceneSize;
  }
  return hit;
#else
  return trace(ray);
#endif
}

bool isOccluded(Ray ray, float limit) {
#if HAS_CUTOUTS
  Hit hit = findSurface(ray, false);
  return hit.object != NOTHING && hit.distance < limit;
#else
  return isBlocked(ray, limit);
#endif
}
