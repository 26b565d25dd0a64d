// A light propagation volume's grid. For red, green and blue, each cell holds how much light leaves it in
// each direction, as two bands of spherical harmonics: (constant, x, y, z). That is radiance, in W/sr/m².
#include "lib/math.glsl"
#include "lib/slices.glsl"

uniform int lpvCount;   // Cells along each side.
uniform float lpvCell;  // The side of one, in metres.
uniform vec3 lpvCorner; // The corner with the least x, y and z.

vec3 toCells(vec3 position) {
  return (position - lpvCorner) / lpvCell;
}

// The four basis functions, in a direction.
vec4 harmonics(vec3 direction) {
  return vec4(0.282095, 0.488603 * direction);
}

// The coefficients of max(cosine, 0) round a direction. It adds up to π.
vec4 cosineLobe(vec3 direction) {
  return vec4(PI, vec3(2.0 * PI / 3.0)) * harmonics(direction);
}
