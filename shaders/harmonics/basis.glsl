// Real spherical harmonics, round the axis that points up. Band l has 2 l + 1 of them, from m = -l to l, and
// a term's number is l (l + 1) + m. They are to the sphere what sines are to the circle.
#include "lib/math.glsl"

const int MOST_TERMS = 100;
uniform int harmonicBands; // How many are in use.

int bandOf(int term) {
  return int(sqrt(float(term) + 0.5));
}

int orderOf(int term) {
  return term - bandOf(term) * (bandOf(term) + 1);
}

float harmonic(int term, vec3 direction) {
  // From pole to pole, a Legendre function, scaled as it is built: first up to l = |m|, and then on to l.
  float m = abs(float(orderOf(term))), value = sqrt(0.25 / PI), before = 0.0;
  for (float l = 1.0; l <= m; l++) value *= sqrt(1.0 + 0.5 / l) * length(direction.xz);
  for (float l = m + 1.0; l <= float(bandOf(term)); l++) {
    float back = sqrt((square(l - 1.0) - m * m) / abs(4.0 * square(l - 1.0) - 1.0));
    float next = sqrt((4.0 * l * l - 1.0) / (l * l - m * m)) * (direction.y * value - back * before);
    before = value;
    value = next;
  }

  // Round the axis, m waves.
  float phase = m * atan(direction.x, 1e-20 - direction.z);
  return m == 0.0 ? value : sqrt(2.0) * value * (orderOf(term) > 0 ? cos(phase) : sin(phase));
}

// Blurring by a lobe of cosine to this power only scales each band (Ramamoorthi and Hanrahan 2001). For the
// cosine itself that is 1, 2/3, 1/4, 0 and little more: so three bands are enough for matte surfaces.
float lobeScale(int band, float power) {
  float scale = band % 2 == 0 ? 1.0 : (power + 1.0) / (power + 2.0);
  for (float l = float(band); l > 1.0; l -= 2.0) scale *= (power - l + 2.0) / (power + l + 1.0);
  return scale;
}
