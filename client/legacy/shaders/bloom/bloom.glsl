// The screen pass shows colour * (1 - bloom.a) + bloom.rgb, so a bloom can either move light or add it.

uniform float strength; // @param 0.1 [0, 1] The share of all light that the lens scatters. 1 is fog.

// A lens moves light about and makes none: what goes into the glow is taken from the picture.
vec4 scattered(vec3 glow) {
  return strength * vec4(glow, 1.0);
}
