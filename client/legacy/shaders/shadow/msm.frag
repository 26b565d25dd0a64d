// Moment shadow mapping (Peters and Klein 2015). Two moments can tell two depths apart: a blocker and the
// receiver. Four can tell three, so light no longer leaks where one blocker shades another.
#include "shadow/visibility.glsl"

uniform sampler2D fourMoments;

// @param -5.5 [-12, -1] As a power of ten. With too little, rounding makes speckles; with much, light leaks.
uniform float momentBias;
uniform float lift; // @param 1.5 [0, 8 texels] Moves the point off its surface. At 0, slopes darken.

// Not every GPU can filter 32-bit floats.
vec4 momentsAt(vec2 place) {
  ivec2 size = textureSize(fourMoments, 0);
  vec2 point = clamp(place * vec2(size) - 0.5, vec2(0.0), vec2(size) - 1.001), blend = fract(point);
  ivec2 low = ivec2(point);
  vec4 below = mix(texelFetch(fourMoments, low, 0), texelFetch(fourMoments, low + ivec2(1, 0), 0), blend.x);
  vec4 above = mix(texelFetch(fourMoments, low + ivec2(0, 1), 0),
                   texelFetch(fourMoments, low + 1, 0), blend.x);
  return mix(below, above, blend.y);
}

float visibilityOf(Receiver r) {
  float texel = texelWidth(fourMoments, shadowPlace(r.light, r.position).z);
  vec3 place = shadowPlace(r.light, r.position + lift * texel * r.normal);
  float z = 2.0 * evenDepth(place.z) - 1.0;

  // Rounding can give moments that no depths have. Pull them toward those of a wide spread.
  vec4 m = mix(momentsAt(place.xy), vec4(0.0, 0.375, 0.0, 0.375), pow(10.0, momentBias));

  // Of all spreads with these moments, the one that shadows z least has just three depths: z, and the roots
  // of a quadratic c. Solve [1 m1 m2; m1 m2 m3; m2 m3 m4] c = (1, z, z²) by elimination.
  float variance = m.y - m.x * m.x, skew = (m.z - m.x * m.y) / variance;
  float c2 = (z * z - m.y - skew * (z - m.x)) / (m.w - m.y * m.y - skew * skew * variance);
  float c1 = (z - m.x) / variance - skew * c2;
  float c0 = 1.0 - c1 * m.x - c2 * m.y;
  float middle = -0.5 * c1 / c2, apart = sqrt(max(middle * middle - c0 / c2, 0.0));
  float near = middle - apart, far = middle + apart;

  // Add up the weights of those that are not in front of z.
  float lit = 1.0;
  if (z > far) lit = (near * far - m.x * (near + far) + m.y) / ((z - near) * (z - far));
  else if (z > near) lit -= (z * far - m.x * (z + far) + m.y) / ((far - near) * (z - near));
  return lit >= 0.0 ? lit : 0.0; // NaN fails the test too.
}
