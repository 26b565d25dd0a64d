// Importance sampling of the Disney BRDF: pick one of its three lobes, then a direction where that lobe is
// large. With a switch off, that lobe's directions are spread evenly: the same picture, with more noise.
#include "brdf/disney.glsl"

uniform bool cosine;    // @param true Sends diffuse rays by the cosine. Off: all directions alike.
uniform bool ggx;       // @param true Sends glossy rays off visible facets. Off: reflections sparkle.
uniform bool clearcoat; // @param true Sends rays into the varnish's highlight. Off: it sparkles.

struct Scattering {
  vec3 direction;
  vec3 weight;   // BRDF times cosine, over the density.
  float density; // For each unit of solid angle. 0 for a mirror, whose one direction has none.
};

// A facet of the clearcoat, by inverting its distribution.
vec3 clearcoatFacet(float alpha, vec2 random) {
  float alpha2 = alpha * alpha;
  float sine2 = (pow(alpha2, random.x) - alpha2) / (1.0 - alpha2);
  return vec3(sqrt(max(sine2, 0.0)) * fromPolar(0.0, random.y).xy, sqrt(max(1.0 - sine2, 0.0)));
}

// The chances of the diffuse, specular and clearcoat lobes: about the light that each reflects.
vec3 lobeChances(Material m, vec3 v) {
  if (m.isLambert) return vec3(1.0, 0.0, 0.0);
  vec3 shares = vec3((1.0 - m.metallic) * (max3(m.baseColor) + 0.1 * m.sheen),
                     max3(F_Schlick(f0Of(m), v.z)) + 0.01,
                      0.25 * m.clearcoat * mix(0.1, 1.0, schlickWeight(v.z)));
  return shares / (shares.x + shares.y + shares.z);
}

// The density with which sampleBrdf chooses l.
float brdfDensity(Material m, vec3 v, vec3 l) {
  if (min(v.z, l.z) <= 0.0) return 0.0;
  vec3 densities = vec3(1.0 / (2.0 * PI));
  if (cosine) densities.x = l.z / PI;
  if (m.isLambert) return densities.x;

  // Mirroring about a facet spreads its solid angle by 4 VoH.
  vec3 h = normalize(v + l);
  if (ggx) densities.y = reflectedDensity(v, h, alphaOf(m));
  if (isMirror(m)) densities.y = 0.0;
  if (clearcoat && m.clearcoat > 0.0) densities.z = D_GTR1(h, clearcoatAlphaOf(m)) * h.z / (4.0 * dot(v, h));
  return dot(lobeChances(m, v), densities);
}

// random.xy choose the direction, and random.z the lobe.
Scattering sampleBrdf(Material m, vec3 v, vec3 random) {
  vec3 chances = lobeChances(m, v);
  vec3 l = fromPolar(1.0 - random.x, random.y);
  if (random.z < chances.x) {
    if (cosine) l.xyz = vec3(sqrt(random.x) * fromPolar(0.0, random.y).xy, sqrt(1.0 - random.x));
  } else if (random.z < 1.0 - chances.z) {
    if (isMirror(m)) return Scattering(vec3(-v.xy, v.z), F_Schlick(f0Of(m), v.z) / chances.y, 0.0);
    if (ggx) l = reflect(-v, visibleFacet(v, alphaOf(m), random.xy));
  } else if (clearcoat) {
    l = reflect(-v, clearcoatFacet(clearcoatAlphaOf(m), random.xy));
  }

  // Any lobe might have chosen l, so divide by the density of all three together.
  float density = brdfDensity(m, v, l);
  return Scattering(l, density > 0.0 ? evaluateBrdf(m, v, l) * l.z / density : vec3(0.0), density);
}
