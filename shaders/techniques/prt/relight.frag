// Precomputed radiance transfer (Sloan, Kautz and Snyder 2002). Write the light
// from afar in spherical harmonics Yᵢ, as L(ω) = Σ lᵢ Yᵢ(ω). At a vertex with
// the normal n and the visibility V, the irradiance E is linear in the lᵢ:
//
//   E / π  =  1/π ∫ L(ω) V(ω) max(n·ω, 0) dω  =  Σ lᵢ tᵢ
//
//      tᵢ  =  1/π ∫ Yᵢ(ω) V(ω) max(n·ω, 0) dω
//
// The transfer vector t does not depend on the light, so it is baked once, with
// its shadows. Interreflection adds a coloured term to each tᵢ. Only the dot
// product is left to do.
#include "lib/frame.glsl"
#include "techniques/prt/transfer.glsl"

uniform sampler2D transfer;        // t: a row for each vertex, more if glossy.
uniform sampler2D turnedHarmonics; // l, rotated as the environment is.

out vec4 vertexLight; // @format rgba32f @baked The light of each transfer row.

// E / π = Σ lᵢ tᵢ, for red, green and blue. Times the albedo, it is radiance.
vec3 relight(int row) {
  vec3 sum = vec3(0.0);
  for (int i = 0; i < transferTerms; i++) {
    vec3 l = fetchEntry(turnedHarmonics, i).rgb;
    vec3 t = transferCoefficient(transfer, row, i);
    sum += l * t;
  }
  return sum;
}

void main() {
  // Each pixel relights one row.
  int row = int(gl_FragCoord.y) * int(resolution.x) + int(gl_FragCoord.x);
  vertexLight = vec4(relight(row), 1.0);
}
