// Each harmonic on a ball, a band to a row: orange where it is positive, and blue where it is negative.
#include "harmonics/basis.glsl"
#include "lib/camera.glsl"
#include "lib/frame.glsl"

out vec4 gallery; // @replaces screen @format rgba8 @view display The basis functions.

void main() {
  float side = min(resolution.x / float(2 * harmonicBands - 1), resolution.y / float(harmonicBands));
  vec2 place = (gl_FragCoord.xy - 0.5 * resolution) / side * vec2(1, -1) + 0.5 * vec2(1, harmonicBands);
  int m = int(floor(place.x)), band = int(floor(place.y));
  gallery = vec4(0.07, 0.07, 0.08, 1.0);
  if (band >= harmonicBands || abs(m) > band) return;

  vec2 onDisc = (fract(place) - 0.5) * vec2(2.15, -2.15);
  vec3 n = vec3(onDisc, sqrt(max(1.0 - dot(onDisc, onDisc), 0.0)));
  float value = harmonic(band * (band + 1) + m, normalize(n) * mat3(view));
  vec3 hue = value > 0.0 ? vec3(1.0, 0.6, 0.15) : vec3(0.2, 0.6, 1.0);
  vec3 color = mix(vec3(0.2), hue, saturate(2.0 * abs(value)));
  gallery.rgb = mix(gallery.rgb, color * (0.6 + 0.4 * n.z), saturate(0.5 * side * (1.0 - length(onDisc))));
}
