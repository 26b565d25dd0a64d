// Lighting from a light propagation volume (Kaplanyan and Dachsbacher 2010). A
// surface with the normal n receives the radiance L that travels against n. In
// spherical harmonics, the integral of a product is a dot product:
//
//   E  =  ∫ L(ω) max(-n·ω, 0) dω  =  c · c_cos(-n)
//
// E is the irradiance. c holds the coefficients of L, and c_cos the cosine's.
#include "engine/gbuffer.glsl"
#include "environment/directions.glsl"
#include "techniques/lpv/grid.glsl"

uniform sampler2D skyLight;
uniform sampler2D lpvRed;
uniform sampler2D lpvGreen;
uniform sampler2D lpvBlue;

// @param 1 [0, 3 cells] Reads the grid this far out. At 0 a surface lights
// itself.
uniform float offset;

out vec4 indirect; // The mean radiance that arrives, weighted by cosine.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  indirect = vec4(0.0);
  if (isBackground(pixel)) return;

  vec3 n = normalize(gbufferNormalWS(pixel));
  vec3 pointGS = toGridSpace(gbufferPositionWS(pixel)) + offset * n;
  mat3x4 c = mat3x4(sampleSlices(lpvRed, pointGS, lpvCount),
                    sampleSlices(lpvGreen, pointGS, lpvCount),
                    sampleSlices(lpvBlue, pointGS, lpvCount));

  // Two bands ring, so the product can dip below zero.
  vec3 E = max(shCosineLobe(-n) * c, 0.0);

  // The mean radiance is E / π. The grid knows nothing of the sky, so add that.
  indirect.rgb = E / PI + lookAlong(skyLight, n, 0.0);
}
