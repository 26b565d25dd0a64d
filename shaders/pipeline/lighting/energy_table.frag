// The energy that a microfacet BRDF loses (Kulla and Conty 2017). With F0 = 1
// no facet absorbs anything, and yet the surface reflects only
//
//   E(μ)  =  ∫ Fr n·l dl  =  A + B          E_avg  =  2 ∫ E(μ) μ dμ
//
// μ is n·v, and A and B are the split sum's scale and bias. The rest, 1 - E,
// has met a second facet. engine/brdf/kulla_conty.glsl gives it back.
uniform sampler2D brdfTable;

const int LAST_COLUMN = 63; // Where μ = 1.

// @size 64x64 @view display @baked Scale, bias, 1 - E, 1 - Eavg, by NoV and
// roughness.
out vec4 reflectance;

// 1 - E(μ).
float energyLoss(ivec2 texel) {
  vec2 AB = texelFetch(brdfTable, texel, 0).rg;
  return max(1.0 - (AB.x + AB.y), 0.0);
}

// 1 - E_avg = 2 ∫ (1 - E(μ)) μ dμ along one row, by the trapezium rule.
float averageEnergyLoss(int row) {
  float dMu = 1.0 / float(LAST_COLUMN);
  float integral = 0.0;
  for (int column = 1; column <= LAST_COLUMN; column++) {
    float mu = float(column) * dMu;
    float weight = column == LAST_COLUMN ? 0.5 : 1.0;
    integral += weight * energyLoss(ivec2(column, row)) * mu * dMu;
  }
  return 2.0 * integral;
}

void main() {
  ivec2 texel = ivec2(gl_FragCoord.xy);
  vec2 AB = texelFetch(brdfTable, texel, 0).rg;
  reflectance = vec4(AB, energyLoss(texel), averageEnergyLoss(texel.y));
}
