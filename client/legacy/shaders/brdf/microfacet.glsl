// The terms of a microfacet BRDF. Directions are in the surface's frame, where the normal is +z.
// alpha is the width of the distribution of slopes: roughness squared.
#include "lib/math.glsl"

// How a grazing angle brightens a reflection, from 0 head on to 1 (Schlick 1994).
float schlickWeight(float cosine) {
  float x = saturate(1.0 - cosine);
  return square(x * x) * x;
}

vec3 F_Schlick(vec3 f0, float VoH) {
  return mix(f0, vec3(1.0), schlickWeight(VoH));
}

// Scales Lambert: at grazing angles a smooth surface darkens and a rough one throws light back (Burley 2012).
float retroreflection(vec3 v, vec3 l, float roughness) {
  float atGrazing = 0.5 + (1.0 + dot(v, l)) * roughness;
  return mix(1.0, atGrazing, schlickWeight(v.z)) * mix(1.0, atGrazing, schlickWeight(l.z));
}

// The density of facets that face along h (Trowbridge and Reitz 1975; Walter et al. 2007).
float D_GGX(vec3 h, vec2 alpha) {
  vec3 stretched = vec3(h.xy / alpha, h.z);
  return 1.0 / (PI * alpha.x * alpha.y * square(dot(stretched, stretched)));
}

// The same with a longer tail (Berry 1923), which Burley 2012 calls GTR1.
float D_GTR1(vec3 h, float alpha) {
  float alpha2 = alpha * alpha;
  return (alpha2 - 1.0) / (PI * log(alpha2) * (dot(h.xy, h.xy) + alpha2 * h.z * h.z));
}

// The share of GGX facets that can be seen from v (Smith 1967), over 2 NoV.
float V1_Smith(vec3 v, vec2 alpha) {
  return 1.0 / (v.z + length(vec3(alpha * v.xy, v.z)));
}

// The share that both v and l can see, over 4 NoV NoL. High facets tend to be seen by both (Heitz 2014).
float V_SmithCorrelated(vec3 v, vec3 l, vec2 alpha) {
  return 0.5 / (l.z * length(vec3(alpha * v.xy, v.z)) + v.z * length(vec3(alpha * l.xy, l.z)));
}

vec3 fromPolar(float z, float turn) {
  return vec3(sqrt(max(1.0 - z * z, 0.0)) * vec2(cos(2.0 * PI * turn), sin(2.0 * PI * turn)), z);
}

// A GGX facet that v can see (Dupuy and Benyoub 2023): stretch the surface into a hemisphere, and add to v
// a point of the spherical cap that keeps the sum above the horizon.
vec3 visibleFacet(vec3 v, vec2 alpha, vec2 random) {
  vec3 stretched = normalize(vec3(alpha * v.xy, v.z));
  vec3 facet = stretched + fromPolar(mix(1.0, -stretched.z, random.x), random.y);
  return normalize(vec3(alpha * facet.xy, facet.z));
}

// The density of the directions that those facets mirror v into. It does not call D_GGX, so that sampling
// stays true when that is edited.
float reflectedDensity(vec3 v, vec3 h, vec2 alpha) {
  vec3 stretched = vec3(h.xy / alpha, h.z);
  float seen = v.z + length(vec3(alpha * v.xy, v.z));
  return 0.5 / (PI * alpha.x * alpha.y * square(dot(stretched, stretched)) * seen);
}

// One of `count` points that cover the unit square evenly.
vec2 latticePoint(int index, int count) {
  return vec2((float(index) + 0.5) / float(count), fract(0.618034 * float(index)));
}
