// Maps of all directions are laid out like a map of the world: u goes round, and v from down to up.
#include "lib/math.glsl"

uniform float skyTurn; // In radians. Maps are turned as they are read, so turning bakes nothing again.

vec3 directionAt(vec2 uv) {
  vec2 angles = PI * vec2(2.0 * uv.x - 1.0, uv.y - 0.5);
  return vec3(cos(angles.y) * sin(angles.x), sin(angles.y), -cos(angles.y) * cos(angles.x));
}

vec2 placeOf(vec3 direction) {
  float longitude = atan(direction.x, 1e-20 - direction.z), latitude = asin(clamp(direction.y, -1.0, 1.0));
  return vec2(longitude / (2.0 * PI), latitude / PI) + 0.5;
}

// Reads such a map, which repeats round the horizon but must not wrap from pole to pole.
vec3 readMap(sampler2D map, vec2 uv, float level) {
  float margin = min(0.5 * exp2(ceil(level)) / float(textureSize(map, 0).y), 0.5);
  return textureLod(map, vec2(uv.x, clamp(uv.y, margin, 1.0 - margin)), level).rgb;
}

// Where a direction of the world lies in a map of the sky.
vec2 skyPlaceOf(vec3 direction) {
  vec2 uv = placeOf(direction);
  return vec2(fract(uv.x - skyTurn / (2.0 * PI)), uv.y);
}

vec3 lookAlong(sampler2D map, vec3 direction, float level) {
  return readMap(map, skyPlaceOf(direction), level);
}

// The mipmap level that is this many texels wide.
int levelOfWidth(sampler2D map, int width) {
  return max(int(round(log2(float(textureSize(map, 0).x) / float(width)))), 0);
}
