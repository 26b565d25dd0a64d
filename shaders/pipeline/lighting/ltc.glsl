// Linearly transformed cosines, LTC (Heitz et al. 2016). GGX's lobe is nearly a
// cosine lobe put through a matrix M. So put the light's polygon P through the
// inverse instead, and Lambert's formula for a polygon gives the highlight:
//
//   ∫ Fr(l, v) n·l dl over P  ≈  (∫ Fr n·l dl)  (∫ cos θ / π dω over M⁻¹ P)
#include "engine/brdf/disney.glsl"
#include "engine/lights.glsl"
#include "pipeline/lighting/split_sum.glsl"

// @group cook_torrance

// @menu auto {auto, ltc, widened} ltc mirrors a rectangle's shape. auto: large
// ones.
uniform int highlights;
const int HIGHLIGHTS_AUTO = 0;
const int HIGHLIGHTS_LTC = 1;

uniform sampler2D ltcTable; // M⁻¹'s four free entries, from tools/fit_ltc.ts.

// M⁻¹, for directions in world space.
mat3 ltcInverseMatrix(vec3 n, vec3 vWS, float roughness) {
  float NoV = saturate(dot(n, vWS));
  float side = float(textureSize(ltcTable, 0).x);
  vec2 texel = (side - 1.0) * vec2(sqrt(1.0 - NoV), roughness) + 0.5;
  vec4 m = textureLod(ltcTable, texel / side, 0.0);

  // The table's frame has the viewer in the plane of x and z.
  vec3 bitangent = normalize(cross(n, vWS) + 1e-6 * frameAround(n)[1]);
  mat3 toTable = transpose(mat3(cross(bitangent, n), bitangent, n));
  return mat3(m.x, 0.0, m.y, 0.0, 1.0, 0.0, m.z, 0.0, m.w) * toTable;
}

// The second integral: the fraction of the lobe that a rectangle covers.
float ltcFormFactor(Light light, SurfaceData s, vec3 n, vec3 vWS) {
  mat3 inverseM = ltcInverseMatrix(n, vWS, s.roughness);
  vec3 toCentre = inverseM * (light.positionWS - s.position);
  vec3 right = inverseM * light.rightWS;
  vec3 up = inverseM * light.upWS;
  return saturate(quadVectorIrradiance(toCentre, right, up, NORMAL_TS).z / PI);
}

// Replaces Fr at the light's mean direction by its mean over the whole light,
// where that is worth the cost. `lightVector` is the light's vectorIrradiance.
// It and v are in the tangent space of `frame`.
vec3 blendWithLtc(vec3 Fr, Light light, vec3 lightVector, SurfaceData s,
                  mat3 frame, vec3 v) {
  // A light that looks small does not need it.
  float weight = highlights == HIGHLIGHTS_AUTO
                     ? smoothstep(0.03, 0.06, length(lightVector))
                     : float(highlights == HIGHLIGHTS_LTC);

  // The table is fitted to isotropic GGX.
  bool fitsTable = kind == KIND_GGX && s.anisotropic == 0.0;
  if (weight > 0.0 && hasShape(light, LIGHT_RECTANGLE) && fitsTable) {
    vec3 integral = specularAlbedo(v.z, s.roughness, specularF0(s)) *
                    ltcFormFactor(light, s, frame[2], frame * v);
    Fr = mix(Fr, integral / lightVector.z, weight);
  }
  return Fr;
}
