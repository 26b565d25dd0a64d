// The Cornell box's lamp is a cap that bulges out of the ceiling. From below it gives just the light of the
// disc inside its rim. From the side, a crescent of it shows beyond that disc.
#include "lib/light.glsl"

uniform float lampRecess; // How far behind the disc the centre of the cap's sphere lies. 0 for a flat lamp.

// The irradiance from that crescent, which is small enough to count as a point.
vec3 bulgeIrradiance(vec3 position, vec3 normal) {
  vec3 offset = position - lightPosition;
  float cosine = dot(normalize(offset), lightDirection), sine = sqrt(max(1.0 - cosine * cosine, 1e-6));

  // Seen from afar, the sphere's outline and the rim meet at the ends of a chord.
  float halfChord2 = square(lightRadius) - square(lampRecess * cosine / sine);
  if (lampRecess == 0.0 || cosine < 1e-3 || halfChord2 <= 0.0) return vec3(0.0);

  // Each arc stands out from the chord by some height, and so adds about 2/3 of chord times height.
  float outline = length(vec2(lightRadius, lampRecess)) - lampRecess / sine;
  float rim = cosine * (lightRadius - lampRecess * cosine / sine);
  float area = 4.0 / 3.0 * sqrt(halfChord2) * max(outline - rim, 0.0);
  float solidAngle = area / max(dot(offset, offset), square(lightRadius));
  return lightRadiance * solidAngle * max(-dot(normal, normalize(offset)), 0.0);
}
