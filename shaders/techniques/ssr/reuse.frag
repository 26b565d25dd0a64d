// Ray reuse (Stachowiak 2015). One ray a pixel is noisy, so each pixel borrows
// its neighbours' rays, in a ratio estimator:
//
//   L  ≈  Σ w_k L_k / Σ w_k          w_k  =  f(l_k, v) (n·l_k) / p_k
//
// Neighbour k drew the direction l_k with the pdf p_k, and found the radiance
// L_k. f is this pixel's own BRDF, without Fresnel.
#include "engine/brdf/microfacet.glsl"
#include "lib/sampling.glsl"
#include "techniques/ssr/specular_lobe.glsl"

uniform sampler2D ssrFound;
uniform sampler2D ssrRay;

// @param 12 [0, 48] At 0, rough reflections are grainy.
uniform int neighbours;

out vec4 reflection; // The reflected radiance, times alpha: its confidence.

// f (n·l)  =  D G / (4 n·v), in tangent space.
float brdfTimesCosine(vec3 l, vec3 v, float alpha) {
  float D = D_GGX(vec3(0.0, 0.0, 1.0), normalize(l + v), alpha);
  float G = G_Smith(lambdaGGX(l.z, alpha), lambdaGGX(v.z, alpha));
  return D * G / (4.0 * v.z);
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  reflection = texelFetch(ssrFound, pixel, 0);
  SpecularLobe lobe = specularLobeAt(pixel);
  if (lobe.weight == 0.0 || lobe.alpha < 0.005) return;

  // Borrowing blurs, so a smooth surface looks less far.
  float radius = min(1.5 + 40.0 * lobe.alpha, 5.0);
  float rotation = pixelShift(pixel).x;
  vec4 centre = normalAndDepth(pixel);
  float weightSum = 1.0; // The pixel's own ray.
  for (int k = 0; k < neighbours; k++) {
    // The neighbours lie on a golden-angle spiral.
    vec2 u = vec2((float(k) + 0.5) / float(neighbours),
                  rotation + 0.618034 * float(k));
    vec2 pointSS = gl_FragCoord.xy + radius * toDisc(u);
    ivec2 other = ivec2(clamp(pointSS, vec2(0.0), frameSize - 1.0));
    vec4 ray = texelFetch(ssrRay, other, 0);
    vec3 l = ray.xyz * lobe.frame;
    if (l.z <= 0.0) continue;

    // The cap stops fireflies, and the bilateral weight keeps edges.
    float pdf = exp2(ray.w);
    float w = min(brdfTimesCosine(l, lobe.v, lobe.alpha) / pdf, 2.0);
    w *= bilateralWeight(centre, normalAndDepth(other));
    reflection += w * texelFetch(ssrFound, other, 0);
    weightSum += w;
  }
  reflection /= weightSum;
}
