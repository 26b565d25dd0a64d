// Turns the light's depths into four moments, and filters them with a separable
// Gaussian: across in one round, and upward in the next.
//
//   b  =  Σ w_i (z_i, z_i², z_i³, z_i⁴) / Σ w_i      w_i = exp(-i² / 2σ²)
//
// z_i is the depth i texels away, and σ is half of the radius.
#include "pipeline/shadows/linear_depth.glsl"

uniform sampler2D unblurred; // Depths in the first round, and then moments.
uniform ivec2 stride;        // One texel, along this round's axis.

// @group momentBlur

// @param 3 [0.5, 16 texels] Of the blur, which is the same everywhere.
uniform float radius;

// @format rgba32f @view signed @baked Means of z, z², z³ and z⁴, for z from -1
// to 1.
out vec4 fourMoments;

vec4 momentsAt(ShadowView view, ivec2 texel) {
  texel = clamp(texel, ivec2(0), textureSize(unblurred, 0) - 1);
  vec4 stored = texelFetch(unblurred, texel, 0);
  if (stride.x == 0) return stored;

  // Powers of a depth from -1 to 1 lose fewer digits than of one from 0 to 1.
  float z = normalisedDepth(view, linearShadowDepth(view, stored.r));
  z = 2.0 * z - 1.0;
  return vec4(z, z * z, z * z * z, z * z * z * z);
}

void main() {
  ShadowView view = viewOfTexel(unblurred, gl_FragCoord.xy);
  vec4 sum = vec4(0.0);
  float totalWeight = 0.0;
  for (int i = -int(radius); i <= int(radius); i++) {
    float w = exp(-2.0 * square(float(i) / radius));
    sum += w * momentsAt(view, ivec2(gl_FragCoord.xy) + i * stride);
    totalWeight += w;
  }
  fourMoments = sum / totalWeight;
}
