// The second half of the split sum (Karis 2013): the share of even light that the mirrors reflect. Schlick's
// Fresnel is linear in F0, so that share is F0 * scale + bias for every colour.
#include "brdf/distribution.glsl"
#include "lib/frame.glsl"

const int SAMPLES = 512;

out vec2 brdfTable; // @size 64x64 @format rg32f @view display @baked Scale and bias, by NoV and roughness.

void main() {
  vec2 place = floor(gl_FragCoord.xy) / (resolution - 1.0);
  vec3 v = fromPolar(max(place.x, 0.002), 0.0);
  vec2 alpha = vec2(max(square(place.y), 1e-3));

  brdfTable = vec2(0.0);
  for (int index = 0; index < SAMPLES; index++) {
    vec3 h = visibleFacet(v, alpha, latticePoint(index, SAMPLES)), l = reflect(-v, h);
    if (l.z <= 0.0) continue;
    float weight = facetLobe(v, l, alpha, alpha) * l.z / reflectedDensity(v, h, alpha);
    float black = F_Schlick(vec3(0.0), dot(v, h)).r, white = F_Schlick(vec3(1.0), dot(v, h)).r;
    brdfTable += weight * vec2(white - black, black) / float(SAMPLES);
  }
}
