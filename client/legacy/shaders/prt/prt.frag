// Blends the light of a triangle's three vertices. For glossy surfaces that is a whole small environment: the
// transfer matrix has turned the sky's harmonics into those of what each vertex sees.
#include "environment/prefiltered.glsl"
#include "harmonics/basis.glsl"
#include "prt/tables.glsl"

uniform sampler2D vertexLight;
uniform sampler2D normal;
uniform sampler2D finish;
uniform sampler2D skyLight;

flat in ivec3 firstRows;
in vec3 weights;
in vec3 fromCamera;
in vec3 bakedNormal;

layout(location = 0) out vec4 indirect;    // The mean radiance that arrives, weighted by cosine.
layout(location = 1) out vec4 glossyLight; // The same in the mirrors' lobe. Alpha is 1 where that is known.

vec3 blended(int row) {
  return mat3(entryOf(vertexLight, firstRows.x + row).rgb, entryOf(vertexLight, firstRows.y + row).rgb,
              entryOf(vertexLight, firstRows.z + row).rgb) * weights;
}

void main() {
  // Only the front of each triangle was baked.
  vec3 n = normalize(texelFetch(normal, ivec2(gl_FragCoord.xy), 0).xyz + 1e-9);
  bool isBack = dot(bakedNormal, normalize(fromCamera)) > 0.3;
  indirect = vec4(isBack ? lookAlong(skyLight, n, 0.0) : clamp(blended(0), 0.0, 60000.0), 0.0);
  glossyLight = vec4(0.0);
  vec4 material = texelFetch(finish, ivec2(gl_FragCoord.xy), 0);
  if (transferRows == 1 || isBack || material.r + material.b == 0.0) return;

  // Blur it by a cosine lobe about as wide as the mirrors', and look along their direction.
  vec3 direction = lobeDirection(n, -normalize(fromCamera), material.g), sum = vec3(0.0);
  float power = max(0.5 / (square(square(material.g)) + 1e-4) - 0.5, 1.0);
  for (int term = 0; term < transferTerms; term++) {
    sum += blended(1 + term) * lobeScale(bandOf(term), power) * harmonic(term, direction);
  }
  glossyLight = vec4(clamp(sum, 0.0, 60000.0), 1.0);
}
