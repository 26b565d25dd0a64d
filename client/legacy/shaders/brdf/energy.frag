// What white mirrors reflect: E toward one direction, and its average over all. The rest has hit a second
// facet, and the BRDF has dropped it.
uniform sampler2D brdfTable;

out vec4 reflectance; // @size 64x64 @view display @baked Scale, bias, 1 - E, 1 - Eavg, by NoV and roughness.

float lostAt(ivec2 texel) {
  return max(1.0 - dot(texelFetch(brdfTable, texel, 0).rg, vec2(1.0)), 0.0);
}

void main() {
  ivec2 texel = ivec2(gl_FragCoord.xy);

  // The average is weighted by cosine: 2 ∫ E(μ) μ dμ, by trapezia.
  float meanLost = 0.0;
  for (int x = 1; x < 64; x++) {
    meanLost += (x < 63 ? 2.0 : 1.0) * lostAt(ivec2(x, texel.y)) * float(x) / 3969.0;
  }
  reflectance = vec4(texelFetch(brdfTable, texel, 0).rg, lostAt(texel), meanLost);
}
