// Variance soft shadow mapping (Yang et al. 2010): PCSS at a fixed cost. The
// mean and variance of the depths in a box take the same few reads at any size,
// and from those two numbers both of the loops of PCSS can be estimated.
//
//   1. Estimate the blockers' mean depth in the search region.
//   2. Turn that depth into the penumbra's width, by similar triangles.
//   3. Estimate the fraction of a kernel of that width that is lit.
//
// z is a depth in the shadow map, and t is the receiver's. Both are linear, and
// r.slope is how t changes from one texel to the next. boxMoments finds the
// means of z and z² in a summed-area table, or in mipmaps.
#include "engine/gbuffer.glsl"
#include "techniques/vssm/box_filter.glsl"
#include "techniques/vssm/receiver.glsl"

// @param 3 [1, 8] Sub-kernels each way across a box. With 1, what lies behind
// the receiver hides blockers.
uniform int parts;
// @param 8 [1, 60 °] The blocker search, as the light sees it. Any size costs
// the same.
uniform float widest;
// @param 0.004 [0, 0.05] The least standard deviation of depths. At 0, acne.
uniform float deviation;
// @param 0.1 [0, 0.9] Visibility below this becomes 0. It hides leaks, and
// narrows penumbras.
uniform float darken;

// @format r16f @view grey The fraction of each light that the surface can see.
out vec4 visibility;

// What a box of texels holds in front of the receiver.
struct Blockers {
  float fraction; // Of its texels: 1 - P(z ≥ t).
  float gap;      // From those to the receiver, on average: t - z_occ.
};

// Chebyshev's inequality bounds the fraction of texels that let the light by.
// For depths of mean z_avg and variance σ², and t > z_avg:
//
//                                     σ²
//   P(z ≥ t)  ≤  p_max(t)  =  -------------------
//                              σ² + (t - z_avg)²
//
// It is exact for one flat blocker over a flat receiver at t. Otherwise it is
// too bright, which is called light leaking.
float chebyshev(float zAvg, float variance, float t) {
  return variance / (variance + square(t - zAvg));
}

// z_avg is a blend of the blockers' mean depth z_occ and the others' z_unocc.
// Take the others to lie on the receiver, so that z_unocc = t, and solve:
//
//              z_avg - P(z ≥ t) z_unocc
//   z_occ  =  --------------------------
//                    1 - P(z ≥ t)
float blockerDepth(float zAvg, float P, float zUnocc) {
  return (zAvg - P * zUnocc) / (1.0 - P);
}

// Plain PCF with four texels, for a box where the inequality does not hold.
Blockers sampleBlockers(Receiver r, vec2 centre, float radius, float t) {
  float bias = 2.0 * deviation + 0.3 * radius * length(r.slope);
  float count = 0.0;
  float sum = 0.0;
  for (int i = 0; i < 4; i++) {
    vec2 offset = radius * (vec2(i & 1, i >> 1) - 0.5);
    float gap = t + dot(r.slope, offset) - texelDepth(centre + offset);
    if (gap <= bias) continue;
    count++;
    sum += gap;
  }
  return Blockers(count / 4.0, sum / max(count, 1.0));
}

// Both estimates, for one box. `radius` is half of its side, in texels.
Blockers estimateBlockers(Receiver r, vec2 centre, float radius) {
  float t = r.t + dot(r.slope, centre - r.texel);
  Moments moments = boxMoments(centre, radius);
  float zAvg = moments.m1;

  // σ² = E[z²] - E[z]², less what the receiver's own slope adds to it.
  float variance = moments.m2 - square(zAvg);
  variance -= dot(r.slope, r.slope) * square(radius) / 3.0;
  variance = max(variance, square(deviation) + moments.error);

  if (t > zAvg) {
    float P = min(chebyshev(zAvg, variance, t), 0.999999);
    float zOcc = blockerDepth(zAvg, P, t);
    return Blockers(1.0 - P, t - zOcc);
  }

  // The non-planarity problem: with the mean behind the receiver, the bound
  // says nothing. Yet a large variance leaves room for a blocker.
  bool mayHaveBlocker = parts > 1 && variance > 4.0 * square(deviation);
  if (mayHaveBlocker) return sampleBlockers(r, centre, radius, t);
  return Blockers(0.0, 0.0);
}

// What lies well aside and hardly in front, such as a wall beside a floor, is
// outside the cone to the light. `leastGap` is where the cone gets that wide.
float insideCone(Blockers blockers, float leastGap) {
  return leastGap > 0.0 ? smoothstep(0.4, 0.8, blockers.gap / leastGap) : 1.0;
}

// Kernel subdivision: a small box is more often flat, so split the box into
// sub-kernels. `coneGap` is where the cone to the light is as wide as the box.
Blockers subdivide(Receiver r, float radius, float coneGap, bool isSearch) {
  int side = min(parts, int(radius)); // A radius is at least one texel.
  float partSize = 1.0 / float(side);
  float fraction = 0.0;
  float gapSum = 0.0;
  for (int i = 0; i < side * side; i++) {
    vec2 offset = (2.0 * vec2(i % side, i / side) + 1.0) * partSize - 1.0;
    vec2 centre = r.texel + radius * offset;
    Blockers part = estimateBlockers(r, centre, radius * partSize);

    // The search takes a sub-kernel's inner edge, and favours the middle ones.
    float aside = length(offset) - (isSearch ? partSize : 0.0);
    float weight = insideCone(part, aside * coneGap) * square(partSize);
    if (isSearch) weight /= 0.02 + dot(offset, offset);
    fraction += weight * part.fraction;
    gapSum += weight * part.fraction * part.gap;
  }
  // With next to no blockers, the gap falls to 0.
  return Blockers(fraction, gapSum / (fraction + 1e-3));
}

// Similar triangles (Fernando 2005). Each d is a distance from the light,
// in the units of z:
//
//   w  =  (dReceiver - dBlocker) wLight / dBlocker
float penumbraWidth(float dReceiver, float dBlocker, float wLight) {
  return (dReceiver - dBlocker) * wLight / dBlocker;
}

// The blockers within the penumbra of an edge that is `gap` in front.
Blockers blockersInPenumbra(Receiver r, float gap, bool isSearch) {
  float dBlocker = r.dReceiver - gap;
  float w = penumbraWidth(r.dReceiver, dBlocker, r.wLight);
  return subdivide(r, kernelRadius(r, w, dBlocker), gap, isSearch);
}

float vssm(Light light, vec3 positionWS, vec3 n) {
  Receiver r = receiverAt(light, positionWS, n);

  // Step 1: search the widest penumbra that a blocker could cast.
  float maxGap = r.dReceiver * searchLimit(light, positionWS, radians(widest));
  float gap = min(blockersInPenumbra(r, maxGap, true).gap, maxGap);

  // Steps 2 and 3: filter over the penumbra of the blockers that were found.
  float shadowed = blockersInPenumbra(r, gap, false).fraction;

  // Light bleeding reduction (Lauritzen 2007): faint light counts as none.
  return saturate(1.0 - shadowed / (1.0 - darken));
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 positionWS = gbufferPositionWS(pixel);
  vec3 n = normalize(gbufferNormalWS(pixel));

  // Each light has a channel.
  vec4 V = vec4(1.0);
  for (int i = 0; i < numLights && !isBackground(pixel); i++) {
    Light light = getLight(i, positionWS);
    bool facesAway = isBelowHorizon(light, positionWS, n);
    V[i] = facesAway ? 0.0 : vssm(light, positionWS, n);
  }
  visibility = V;
}
