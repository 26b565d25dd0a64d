// Linearly transformed cosines (Heitz et al. 2016). GGX's lobe is nearly a cosine lobe put through a matrix.
// So put the light through the inverse instead, and Lambert's formula for a polygon gives the highlight.
#include "lib/lights.glsl"

uniform sampler2D ltcTable; // The inverse's four free entries. tools/fit_ltc.ts fits them.

// The share of the mirrors' lobe that a rectangle covers.
float lobeCovered(int light, vec3 position, vec3 n, vec3 toCamera, float roughness) {
  float NoV = saturate(dot(n, toCamera)), side = float(textureSize(ltcTable, 0).x);
  vec4 m = textureLod(ltcTable, ((side - 1.0) * vec2(sqrt(1.0 - NoV), roughness) + 0.5) / side, 0.0);

  // The table's frame has the camera in the plane of x and z.
  vec3 across = normalize(cross(n, toCamera) + 1e-6 * frameAround(n)[1]);
  mat3 toTable = transpose(mat3(cross(across, n), across, n));
  mat3 toCosine = mat3(m.x, 0.0, m.y, 0.0, 1.0, 0.0, m.z, 0.0, m.w) * toTable;
  vec3 toCentre = toCosine * (lightCentres[light] - position);
  vec3 right = toCosine * lightRights[light], up = toCosine * lightUps[light];
  return saturate(towardPolygon(toCentre, right, up, vec3(0, 0, 1)).z / PI);
}
