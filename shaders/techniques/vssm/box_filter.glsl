// The moments of the depths in any box of the shadow map, in a few reads.
#include "lib/math.glsl"

uniform sampler2D twoMoments;
uniform sampler2D summedMoments;
uniform bool hasSummedMoments; // @written summedMoments

struct Moments {
  float m1;    // E[z]
  float m2;    // E[z²]
  float error; // How far rounding may have put the variance off.
};

// The summed-area table S at a texel's corner. The first row and column of
// corners have nothing before them.
vec4 tableAtCorner(ivec2 corner) {
  corner = min(corner, textureSize(summedMoments, 0));
  if (min(corner.x, corner.y) <= 0) return vec4(0.0);
  return texelFetch(summedMoments, corner - 1, 0);
}

// S between corners, less `base`. Subtracting before blending keeps the digits.
vec2 tableAt(vec2 point, vec4 base) {
  ivec2 low = ivec2(point);
  vec2 blend = fract(point);
  vec4 below = mix(tableAtCorner(low) - base,
                   tableAtCorner(low + ivec2(1, 0)) - base, blend.x);
  vec4 above = mix(tableAtCorner(low + ivec2(0, 1)) - base,
                   tableAtCorner(low + ivec2(1, 1)) - base, blend.x);
  vec4 sum = mix(below, above, blend.y);
  return sum.xy + sum.zw; // Sixteenths and remainders: see moments.frag.
}

// A box's mean comes from S at its four corners (Crow 1984):
//
//   mean  =  (S11 - S01 - S10 + S00) / area
Moments momentsFromTable(vec2 centre, float radius) {
  vec4 base = tableAtCorner(ivec2(centre));
  vec2 S00 = tableAt(centre + vec2(-radius, -radius), base);
  vec2 S10 = tableAt(centre + vec2(radius, -radius), base);
  vec2 S01 = tableAt(centre + vec2(-radius, radius), base);
  vec2 S11 = tableAt(centre + vec2(radius, radius), base);
  vec2 mean = (S11 - S01 - S10 + S00) / square(2.0 * radius);
  return Moments(mean.x, mean.y, 0.0);
}

// A mipmap is one read, but its boxes lie on a grid, and it has only 16 bits.
Moments momentsFromMipmap(vec2 centre, float radius) {
  vec2 uv = centre / vec2(textureSize(twoMoments, 0));
  vec4 mean = textureLod(twoMoments, uv, log2(1.4 * radius));
  return Moments(mean.x + mean.z, mean.y + mean.w, 5e-4 * mean.y);
}

// The box is in texels, and `radius` is half of its side.
Moments boxMoments(vec2 centre, float radius) {
  if (hasSummedMoments) return momentsFromTable(centre, radius);
  return momentsFromMipmap(centre, radius);
}

// The depth of one texel.
float texelDepth(vec2 texel) {
  vec4 stored = texelFetch(twoMoments, ivec2(texel), 0);
  return stored.x + stored.z;
}
