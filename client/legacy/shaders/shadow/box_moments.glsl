// The mean of the depths in any box of the light's view, and of their squares, in a few reads.
#include "lib/math.glsl"

uniform sampler2D twoMoments;
uniform sampler2D summedMoments;

// The table at a texel's corner. The first row and column of corners have nothing before them.
vec4 sumAt(ivec2 corner) {
  corner = min(corner, textureSize(summedMoments, 0));
  return min(corner.x, corner.y) > 0 ? texelFetch(summedMoments, corner - 1, 0) : vec4(0.0);
}

// The table between corners, less `base`. Subtracting before blending keeps the digits.
vec2 sumBetween(vec2 point, vec4 base) {
  ivec2 low = ivec2(point);
  vec2 blend = fract(point);
  vec4 sum = mix(mix(sumAt(low) - base, sumAt(low + ivec2(1, 0)) - base, blend.x),
                 mix(sumAt(low + ivec2(0, 1)) - base, sumAt(low + 1) - base, blend.x), blend.y);
  return sum.xy + sum.zw;
}

// The box is given in texels. z is how far rounding may have put the variance off.
vec3 momentsIn(vec2 centre, float radius) {
  if (textureSize(summedMoments, 0).x == 1) {
    // A mipmap is one read, but its boxes lie on a grid, and it has only 16 bits.
    vec4 parts = textureLod(twoMoments, centre / vec2(textureSize(twoMoments, 0)), log2(1.4 * radius));
    return vec3(parts.xy + parts.zw, 5e-4 * parts.y);
  }
  vec4 base = sumAt(ivec2(centre));
  vec2 across = vec2(radius, -radius);
  vec2 sum = sumBetween(centre + radius, base) + sumBetween(centre - radius, base) -
             sumBetween(centre + across, base) - sumBetween(centre - across, base);
  return vec3(sum / square(2.0 * radius), 0.0);
}
