// Variance soft shadow mapping (Yang et al. 2010): PCSS at a fixed cost. The mean and variance of depths in
// a box take the same few reads at any size, and from those two numbers both of its steps can be estimated.
#include "shadow/box_moments.glsl"
#include "shadow/visibility.glsl"

uniform int parts;       // @param 3 [1, 8] Each way across a box. With 1, what lies behind us hides blockers.
uniform float widest;    // @param 8 [1, 60 °] The search, as the light sees it. Any size costs the same.
uniform float deviation; // @param 0.004 [0, 0.05] The least that depths count as spread. At 0, acne.
uniform float darken;    // @param 0.1 [0, 0.9] Takes this much off all light. It hides leaks, and penumbras.

// The receiver in the light's view: where it lies, in texels, its depth, and how that changes with a texel.
struct Plane {
  vec2 centre;
  float z;
  vec2 slope;
};

// For one box: the share that is blocked, and that share times how far in front of us the blockers are.
vec2 blockedIn(Plane plane, vec2 centre, float radius) {
  vec3 moments = momentsIn(centre, radius);
  float z = plane.z + dot(plane.slope, centre - plane.centre), ahead = z - moments.x;
  float ownSpread = dot(plane.slope, plane.slope) * square(radius) / 3.0;
  float variance = max(moments.y - square(moments.x) - ownSpread, square(deviation) + moments.z);

  // Chebyshev bounds the share that is open. That is exact for one blocker, and too bright for two: the leak.
  // If all that is open lies at our own depth, mean = open * z + (1 - open) * blocker gives the blocker.
  if (ahead > 0.0) return vec2(square(ahead) / (variance + square(ahead)), ahead);

  // With the mean behind us the bound says nothing. If there is room for a blocker, look at four texels.
  vec2 found = vec2(0.0);
  for (int tap = 0; tap < 4 && parts > 1 && variance > 4.0 * square(deviation); tap++) {
    vec2 offset = radius * (vec2(tap & 1, tap >> 1) - 0.5);
    vec4 texel = texelFetch(twoMoments, ivec2(centre + offset), 0);
    float gap = z + dot(plane.slope, offset) - texel.x - texel.z;
    if (gap > 2.0 * deviation + 0.3 * radius * length(plane.slope)) found += 0.25 * vec2(1.0, gap);
  }
  return found;
}

// The same for a box in parts. `gap` is how far in front of us the cone is as wide as that box.
vec2 blockedWithin(Plane plane, float radius, float gap, bool isSearch) {
  int across = min(parts, int(radius));
  vec2 sum = vec2(0.0);
  for (int part = 0; part < across * across; part++) {
    vec2 offset = (2.0 * vec2(part % across, part / across) + 1.0) / float(across) - 1.0;
    vec2 blocked = blockedIn(plane, plane.centre + radius * offset, radius / float(across));

    // What lies well aside and hardly in front, such as a wall beside a floor, is outside the cone.
    float needed = (isSearch ? length(offset) - 1.0 / float(across) : length(offset)) * gap;
    if (needed > 0.0) blocked *= smoothstep(0.4, 0.8, blocked.y / (blocked.x * needed + 1e-9));
    sum += isSearch ? blocked / (0.02 + dot(offset, offset)) : blocked;
  }
  return sum / float(across * across);
}

// Half the side of the box that the cone fills, a share of the way up. It must stay within its view.
float boxRadius(Receiver r, float share, vec3 place) {
  float side = tileSideOf(twoMoments), away = mix(shadowDistance(place.z), lampRecess, share);
  float radius = sqrt(0.25 * PI) * share * apparentRadius(r) / (2.0 * shadowSlope * away) * side;
  vec2 room = side * (0.5 - abs(fract(place.xy * vec2(shadowTiles)) - 0.5));
  return max(min(radius, min(room.x, room.y)), 1.0);
}

// Two steps along the surface show how its depth changes across the view.
Plane planeOf(Receiver r, vec3 position, vec3 place) {
  int tile = shadowTiles.x == 1 ? 0 : 6 * r.light + cubeFaceOf(position - r.eye);
  mat3 steps = 0.01 * distance(position, r.eye) * frameAround(r.normal);
  vec4 here = shadowClip(tile, position);
  vec4 first = shadowClip(tile, position + steps[0]), second = shadowClip(tile, position + steps[1]);
  mat2 moves = 0.5 * tileSideOf(twoMoments) * mat2(first.xy / first.w - here.xy / here.w,
                                                   second.xy / second.w - here.xy / here.w);
  vec2 changes = (vec2(first.w, second.w) - here.w) / (shadowPlanes.y - shadowPlanes.x);
  bool isEdgeOn = abs(dot(r.normal, normalize(r.eye - position))) < 0.1;
  vec2 slope = isEdgeOn ? vec2(0.0) : changes * inverse(moves);
  return Plane(place.xy * vec2(textureSize(twoMoments, 0)), evenDepth(place.z), slope);
}

float visibilityOf(Receiver r) {
  vec3 position = r.position + texelWidth(twoMoments, shadowPlace(r.light, r.position).z) * r.normal;
  vec3 place = shadowPlace(r.light, position);
  Plane plane = planeOf(r, position, place);

  // The search gives the mean gap to the blockers, and so the penumbra.
  float reach = searchShare(r, radians(widest));
  float toLight = (shadowDistance(place.z) - lampRecess) / (shadowPlanes.y - shadowPlanes.x);
  vec2 blocked = blockedWithin(plane, boxRadius(r, reach, place), reach * toLight, true);
  float share = min(blocked.y / (blocked.x + 1e-3) / toLight, reach);

  // The filter.
  return 1.0 - blockedWithin(plane, boxRadius(r, share, place), share * toLight, false).x / (1.0 - darken);
}
