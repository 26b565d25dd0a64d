// Importance sampling of GGX's distribution of visible normals, the VNDF.
// Directions are in tangent space, and u holds uniform random numbers.
#include "lib/math.glsl"

// The unit vector with this z, turned about the z axis by 2π u.
vec3 sphericalDirection(float cosTheta, float u) {
  float sinTheta = sqrt(max(1.0 - cosTheta * cosTheta, 0.0));
  float phi = 2.0 * PI * u;
  return vec3(sinTheta * cos(phi), sinTheta * sin(phi), cosTheta);
}

// A facet normal h that v can see (Dupuy and Benyoub 2023).
vec3 sampleGgxVndf(vec3 v, vec2 alpha, vec2 u) {
  // Stretch the surface until its facets are those of a hemisphere.
  vec3 stretched = normalize(vec3(alpha * v.xy, v.z));
  // Add a point of the spherical cap that keeps the sum above the horizon.
  vec3 h = stretched + sphericalDirection(mix(1.0, -stretched.z, u.x), u.y);
  return normalize(vec3(alpha * h.xy, h.z));
}

// The pdf, by solid angle, of the direction that such a facet reflects v into:
//
//   pdf(l)  =  G1(v) D(h) / (4 n·v)
//
// It has its own D and G1, so that sampling stays true when those are edited.
float ggxReflectionPdf(vec3 v, vec3 h, vec2 alpha) {
  vec3 stretched = vec3(h.xy / alpha, h.z);
  float D = 1.0 / (PI * alpha.x * alpha.y * square(dot(stretched, stretched)));
  float G1OverNoV = 2.0 / (v.z + length(vec3(alpha * v.xy, v.z)));
  return 0.25 * G1OverNoV * D;
}

// Point `index` of a Fibonacci lattice, which covers the unit square evenly.
vec2 fibonacciLattice(int index, int count) {
  float i = float(index);
  return vec2((i + 0.5) / float(count), fract(0.618034 * i));
}
