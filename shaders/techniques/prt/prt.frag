// Shading with precomputed radiance transfer (Sloan, Kautz and Snyder 2002):
// interpolates what was relit at a triangle's three vertices.
#include "engine/gbuffer_surface.glsl"
#include "environment/prefiltered.glsl"
#include "harmonics/basis.glsl"
#include "techniques/prt/transfer.glsl"

uniform sampler2D vertexLight;
uniform sampler2D skyLight;

flat in ivec3 firstRows;
in vec3 barycentrics;
in vec3 fromCameraWS;
in vec3 bakedNormalWS;

out vec4 indirect;    // The mean radiance that arrives, weighted by cosine.
out vec4 glossyLight; // The same in the specular lobe. Alpha is 1 where known.

const int DIFFUSE_ROW = 0;
const int FIRST_GLOSSY_ROW = 1;

vec3 interpolateRow(int row) {
  return mat3(fetchEntry(vertexLight, firstRows.x + row).rgb,
              fetchEntry(vertexLight, firstRows.y + row).rgb,
              fetchEntry(vertexLight, firstRows.z + row).rgb) * barycentrics;
}

// Glossy transfer. A matrix has turned the environment's coefficients into
// l'ᵢ, those of the light that reaches this point. Convolve that with a Phong
// lobe, which scales each band by gᵢ, and evaluate it in the lobe's direction:
//
//   L(r)  =  Σ l'ᵢ gᵢ Yᵢ(r)
vec3 glossyRadiance(vec3 n, vec3 v, float roughness) {
  vec3 r = lobeDirection(n, v, roughness);
  // The Phong exponent whose lobe is about as wide as GGX's.
  float alpha = square(roughness);
  float exponent = max(0.5 / (square(alpha) + 1e-4) - 0.5, 1.0);

  vec3 L = vec3(0.0);
  for (int i = 0; i < transferTerms; i++) {
    float g = lobeScale(bandOf(i), exponent);
    L += interpolateRow(FIRST_GLOSSY_ROW + i) * g * harmonic(i, r);
  }
  return L;
}

void main() {
  SurfaceData s = gbufferSurface(ivec2(gl_FragCoord.xy));
  vec3 v = -normalize(fromCameraWS);

  // Only the front of each triangle was baked. A back gets the open sky.
  // Ringing can make the light negative, hence the clamps.
  bool isBackFace = dot(bakedNormalWS, v) < -0.3;
  vec3 diffuse = isBackFace ? lookAlong(skyLight, s.normal, 0.0)
                            : clamp(interpolateRow(DIFFUSE_ROW), 0.0, 60000.0);
  indirect = vec4(diffuse, 0.0);

  glossyLight = vec4(0.0);
  if (transferRows == 1 || isBackFace || s.isLambert) return;
  vec3 glossy = glossyRadiance(s.normal, v, s.roughness);
  glossyLight = vec4(clamp(glossy, 0.0, 60000.0), 1.0);
}
