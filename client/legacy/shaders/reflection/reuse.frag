// One ray a pixel is noisy. So each pixel borrows its neighbours' rays (Stachowiak 2015), and weighs each by
// its own BRDF over the density with which the neighbour chose it.
#include "brdf/microfacet.glsl"
#include "reflection/gloss.glsl"

uniform sampler2D ssrFound;
uniform sampler2D ssrRay;

uniform int neighbours; // @param 12 [0, 48] At 0, rough reflections are grainy.

out vec4 reflection; // The light that the mirrors show, times alpha: the share of them that it accounts for.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  reflection = texelFetch(ssrFound, pixel, 0);
  Gloss g = glossAt(pixel);
  if (g.share == 0.0 || g.alpha.x < 0.005) return;

  // Borrowing blurs, so a smooth surface looks less far.
  float total = 1.0, reach = min(1.5 + 40.0 * g.alpha.x, 5.0), turn = pixelShift(pixel).x;
  vec4 here = surfaceAt(pixel);
  for (int tap = 0; tap < neighbours; tap++) {
    vec2 offset = reach * toDisc(vec2((float(tap) + 0.5) / float(neighbours), turn + 0.618034 * float(tap)));
    ivec2 other = ivec2(clamp(gl_FragCoord.xy + offset, vec2(0.0), frameSize - 1.0));
    vec4 ray = texelFetch(ssrRay, other, 0);
    vec3 l = ray.xyz * g.frame;
    if (l.z <= 0.0) continue;

    float brdf = D_GGX(normalize(g.v + l), g.alpha) * V_SmithCorrelated(g.v, l, g.alpha);
    float weight = min(brdf * l.z / exp2(ray.w), 2.0) * likeness(here, surfaceAt(other));
    reflection += weight * texelFetch(ssrFound, other, 0);
    total += weight;
  }
  reflection /= total;
}
