// How bright a linear sRGB colour looks (Rec. 709).
float luminance(vec3 rgb) {
  return dot(rgb, vec3(0.2126, 0.7152, 0.0722));
}

// Brightness, orange against blue, and green against purple.
vec3 toYCoCg(vec3 rgb) {
  return vec3(dot(rgb, vec3(0.25, 0.5, 0.25)), 0.5 * (rgb.r - rgb.b), dot(rgb, vec3(-0.25, 0.5, -0.25)));
}

// The inverse of toYCoCg.
vec3 fromYCoCg(vec3 c) {
  return vec3(c.x + c.y - c.z, c.x + c.z, c.x - c.y - c.z);
}

// Makes light safe to keep or to spread. One NaN would otherwise grow to fill the picture.
vec3 finiteLight(vec3 rgb) {
  // Testing the bits, since drivers may optimise isnan away.
  bvec3 isNan = greaterThan(floatBitsToUint(rgb) & 0x7fffffffu, uvec3(0x7f800000u));
  return any(isNan) ? vec3(0.0) : clamp(rgb, 0.0, 60000.0);
}
