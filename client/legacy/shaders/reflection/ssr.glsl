// Follows a ray across the screen, through a pyramid of nearest depths (Uludag 2014). In open space it takes
// ever longer steps, and near a surface ever shorter ones.
#include "screen_space/surfaces.glsl"

uniform sampler2D nearest4;
uniform sampler2D nearest16;
uniform sampler2D nearest64;

uniform bool pyramid;    // @param true Off marches a pixel at a time: the same hits, in many more steps.
uniform int steps;       // @param 160 [4, 2000] The most on a ray. With few, far things are missing.
uniform float thickness; // @param 0.1 [0.005, 2 m] How deep things are taken to be. Much smears them.

struct March {
  vec3 point; // Where it has got to: x and y in pixels, and window depth.
  int level;  // Its cells are 4 to this power pixels wide.
  int steps;
  bool hasHit;
};

float nearestIn(ivec2 cell, int level) {
  if (level == 0) return texelFetch(depth, cell, 0).r;
  if (level == 1) return texelFetch(nearest4, cell, 0).r;
  return level == 2 ? texelFetch(nearest16, cell, 0).r : texelFetch(nearest64, cell, 0).r;
}

March march(vec3 position, vec3 n, vec3 direction, int mostSteps) {
  // A straight ray is straight in pixels and window depth too. Scale it to a pixel for each unit of t.
  position += pixelWidth(position) * n;
  vec3 start = toScreen(position);
  vec3 way = toScreen(position + 0.3 * linearDepth(start.z) * direction) - start;
  way /= max(length(way.xy), 1e-3);
  way = mix(way, vec3(1e-12), equal(way, vec3(0.0)));

  March m = March(start, 0, 0, false);
  for (float t = 1.5; m.steps < mostSteps; m.steps++) {
    m.point = start + t * way;
    if (!isOnScreen(m.point)) break;

    // Find where the ray leaves this cell, and how deep it gets on the way.
    float side = float(1 << 2 * m.level);
    vec2 cell = floor(m.point.xy / side), exits = ((cell + step(0.0, way.xy)) * side - start.xy) / way.xy;
    float leaves = max(min(exits.x, exits.y), t) + 0.01, depthThen = start.z + leaves * way.z;
    float nearest = nearestIn(ivec2(cell), m.level);
    bool isClear = max(m.point.z, depthThen) < nearest || nearest == 1.0;

    // It may touch something here: go as far as is safe, and look closer.
    if (!isClear && m.level > 0) {
      if (m.point.z < nearest) t = max(t, (nearest - start.z) / way.z);
      m.level--;
      continue;
    }

    // In a single pixel it has hit, unless it passes well behind.
    float behind = linearDepth(min(m.point.z, depthThen)) - linearDepth(nearest);
    m.hasHit = !isClear && behind < thickness * metre;
    if (m.hasHit) break;

    // Go on, and look more widely on entering another cell of the level above.
    t = leaves;
    bool isNewBlock = floor((start.xy + t * way.xy) / (4.0 * side)) != floor(cell / 4.0);
    if (pyramid && isClear && isNewBlock) m.level = min(m.level + 1, 3);
  }
  return m;
}
