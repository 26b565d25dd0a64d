// The grid of a light propagation volume. For red, green and blue, each cell
// holds the radiance that leaves it in each direction ω, as two bands of
// spherical harmonics (SH):
//
//   L(ω)  =  c · Y(ω)        Y(ω) = (1, √3 ωx, √3 ωy, √3 ωz) / (2 √π)
//
// GS is grid space: in cells, from 0 to lpvCount along each axis.
#include "lib/math.glsl"
#include "lib/slices.glsl"

uniform int lpvCount;   // Cells along each side.
uniform float lpvCell;  // The side of one, in the world.
uniform vec3 lpvCorner; // The corner with the least x, y and z.

vec3 toGridSpace(vec3 positionWS) {
  return (positionWS - lpvCorner) / lpvCell;
}

// Y(ω), the four basis functions.
vec4 shBasis(vec3 direction) {
  return vec4(0.282095, 0.488603 * direction);
}

// The coefficients of the clamped cosine max(n·ω, 0), whose integral is π
// (Ramamoorthi and Hanrahan 2001).
vec4 shCosineLobe(vec3 n) {
  return vec4(PI, vec3(2.0 * PI / 3.0)) * shBasis(n);
}
