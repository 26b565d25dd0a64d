// Keeps radiance within what a 16-bit float holds.

// A NaN stays, so that the mistake behind it can be found.
vec3 clampToHalfFloat(vec3 radiance) {
  // Test the bits, since drivers may optimise isnan away.
  uvec3 magnitude = floatBitsToUint(radiance) & 0x7fffffffu;
  bvec3 isNan = greaterThan(magnitude, uvec3(0x7f800000u));
  return mix(clamp(radiance, 0.0, 60000.0), radiance, isNan);
}
