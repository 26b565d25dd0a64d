// The faces of the sixteen balls, each unrolled like a map of the world. This is run once for each ball.
#include "billiards/digits.glsl"
#include "lib/math.glsl"

uniform vec3 ivory;   // @color (0.85, 0.8, 0.66) The cue ball, and the white of the others.
uniform float stripe; // @param 0.55 [0, 1 radii] How far a stripe reaches from the equator.

uniform int mapIndex; // The ball's number.

in vec2 uv;
out vec4 ballFace; // @size 512x512 @format srgb8 @mipmaps @baked A ball's albedo.

// Of 8, and of 1 to 7. The stripes, 9 to 15, take those seven again.
const vec3 COLORS[8] = vec3[](vec3(0.008), vec3(0.85, 0.48, 0.01), vec3(0.01, 0.04, 0.36),
                              vec3(0.62, 0.012, 0.01), vec3(0.09, 0.015, 0.2), vec3(0.85, 0.14, 0.008),
                              vec3(0.004, 0.14, 0.035), vec3(0.2, 0.015, 0.012));

// 1 where a distance is below a limit, with an edge about a texel wide.
float inside(float away, float limit) {
  return smoothstep(-0.006, 0.006, limit - away);
}

// The distance to the number's strokes. 6 and 9 are underlined, to tell them apart.
float toNumber(vec2 p) {
  if (mapIndex >= 10) return min(digit(1, p + vec2(0.8, 0.0)), digit(mapIndex - 10, p - vec2(0.45, 0.0)));
  bool isUnderlined = mapIndex == 6 || mapIndex == 9;
  return min(digit(mapIndex, p), isUnderlined ? stroke(p, vec2(-0.4, -1.5), vec2(0.4, -1.5)) : 9.0);
}

void main() {
  vec2 angles = PI * vec2(2.0 * uv.x - 1.0, uv.y - 0.5);
  vec3 point = vec3(cos(angles.y) * sin(angles.x), sin(angles.y), cos(angles.y) * cos(angles.x));
  vec3 color = mix(ivory, COLORS[mapIndex % 8], mapIndex > 8 ? inside(abs(point.y), stripe) : 1.0);

  // A white spot with the number lies on each side, as if printed straight along x.
  const float SIZE = 0.22;
  vec2 printed = vec2(-sign(point.x) * point.z, point.y);
  color = mix(color, ivory, inside(length(printed), 0.45));
  color = mix(color, vec3(0.008), inside(SIZE * toNumber(printed / SIZE), 0.036));

  // The cue ball has six red dots instead, which show its spin.
  float offAxis = sqrt(saturate(1.0 - square(max3(abs(point)))));
  if (mapIndex == 0) color = mix(ivory, COLORS[3], inside(offAxis, 0.1));
  ballFace = vec4(color, 1.0);
}
