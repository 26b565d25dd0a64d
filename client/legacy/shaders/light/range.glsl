// Keeps light within what a 16-bit float holds. A NaN stays, so that the mistake behind it can be found.
vec3 clampedLight(vec3 rgb) {
  // Testing the bits, since drivers may optimise isnan away.
  bvec3 isNan = greaterThan(floatBitsToUint(rgb) & 0x7fffffffu, uvec3(0x7f800000u));
  return mix(clamp(rgb, 0.0, 60000.0), rgb, isNan);
}
