// The split sum (Karis 2013), first factor: the prefiltered environment map.
//
//                      ∫ L(l) Fr n·l dl
//   ∫ L Fr n·l dl  ≈  ------------------  ×  ∫ Fr n·l dl
//                        ∫ Fr n·l dl
//                     \__ this file ___/     brdf_table.frag
//
// L(l) is the radiance that arrives from the direction l, n is the normal, and
// Fr the specular BRDF. So this factor is the mean of L under the lobe, and
// split_sum.glsl multiplies it by the other.
//
// The lobe depends on the direction to the viewer, v, as well as on n. To fit
// in a map, take v = n. The price is that no reflection stretches.
#include "engine/brdf/distributions.glsl"
#include "engine/brdf/ggx_sampling.glsl"
#include "environment/environment.glsl"

// @param 96 [1, 2048] For each texel. With few, a bright light shows as many
// spots.
uniform int samples;
// @param 1 [-10, 3 levels] At 0, each sample reads a mipmap as wide as its
// solid angle. Less: spots.
uniform float blur;

const float BANDS = 6.0; // A map for each roughness, one above another.

in vec2 uv;
// @size 256x768 @repeats @baked The environment at roughness 1/6, 2/6 and so
// on.
out vec4 prefiltered;

// Filtered importance sampling (Křivánek and Colbert 2008). One of N samples
// stands for the solid angle Ωs = 1 / (N pdf), and a texel at the equator of
// the map covers Ωp:
//
//   level  =  ½ log₂(Ωs / Ωp) + blur
float mipLevel(float pdf) {
  float omegaS = 1.0 / (float(samples) * pdf);
  float omegaP = square(PI / float(textureSize(environment, 0).y));
  return clamp(0.5 * log2(omegaS / omegaP) + blur, 0.0, 6.0);
}

void main() {
  // This texel's roughness and normal. In tangent space, n and v are +z.
  float roughness = ceil(BANDS * uv.y) / BANDS;
  vec2 alpha = vec2(square(roughness));
  mat3 frame = frameAround(directionAt(vec2(uv.x, fract(BANDS * uv.y))));
  vec3 v = NORMAL_TS;

  // Estimate both integrals from the same importance samples.
  vec3 sum = vec3(0.0);
  float totalWeight = 0.0;
  for (int i = 0; i < samples; i++) {
    // Choose the normal h of a facet that v can see (the VNDF), and reflect v
    // in it. pdf is the density of l, not of h.
    vec3 h = sampleGgxVndf(v, alpha, fibonacciLattice(i, samples));
    vec3 l = reflect(-v, h);
    if (l.z <= 0.0) continue;
    float pdf = ggxReflectionPdf(v, h, alpha);

    // Fr n·l / pdf, with F = 1: the colour is left to the second factor. Karis
    // weights by n·l alone; this keeps the facets' masking G too.
    float D = distributionD(h, alpha);
    float G = maskingG(l, v, alpha);
    float weight = D * G / (4.0 * v.z * pdf);

    vec3 L = readMap(environment, placeOf(frame * l), mipLevel(pdf));
    sum += weight * L;
    totalWeight += weight;
  }
  prefiltered = vec4(sum, totalWeight) / max(totalWeight, 1e-9);
}
