// Shadow mapping (Williams 1978): a point is in shadow if the light sees something nearer in its direction.
// A texel keeps one depth for a whole patch of surface, so half of that patch would shadow itself.
#include "shadow/visibility.glsl"

uniform sampler2D firstDepth;
uniform sampler2D secondDepth;

uniform float bias;      // @param 0.002 [0, 0.2 m] Too little gives acne. Too much detaches shadows.
uniform float slopeBias; // @param 1.5 [0, 8 texels] More bias where the light grazes, and acne is worst.
uniform float deepest;   // @param 0.05 [0, 1 m] How far a midpoint may lie behind the first surface.

float visibilityOf(Receiver r) {
  vec3 place = shadowPlace(r.light, r.position);
  float blocker = shadowDistance(textureLod(firstDepth, place.xy, 0.0).r);

  // Halfway to the second surface (Woo 1992), the map is clear of both, and needs no bias.
  if (textureSize(secondDepth, 0).x > 1) {
    float second = shadowDistance(textureLod(secondDepth, place.xy, 0.0).r);
    blocker += min(0.5 * (second - blocker), deepest * metre);
  }

  // Across one texel, a tilted surface's distance changes by the texel's width times the tangent.
  float cosine = clamp(dot(r.normal, normalize(r.eye - r.position)), 0.05, 1.0);
  float perTexel = texelWidth(firstDepth, place.z) * sqrt(1.0 - cosine * cosine) / cosine;
  return step(shadowDistance(place.z), blocker + bias * metre + slopeBias * perTexel);
}
