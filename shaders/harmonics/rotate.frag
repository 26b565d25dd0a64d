// A turned harmonic is a mix of others of its band, so the light can turn without being projected again.
// Round their own axis, only the cosine and the sine of each m mix.
#include "environment/directions.glsl"
#include "harmonics/basis.glsl"

uniform sampler2D harmonics;

out vec4 turnedHarmonics; // @size 100x1 @format rgba32f @view signed @baked Those of the turned environment.

void main() {
  int term = int(gl_FragCoord.x), m = orderOf(term);
  vec3 own = texelFetch(harmonics, ivec2(term, 0), 0).rgb;
  vec3 partner = texelFetch(harmonics, ivec2(term - 2 * m, 0), 0).rgb;
  turnedHarmonics = vec4(cos(float(m) * skyTurn) * own - sin(float(m) * skyTurn) * partner, 1.0);
}
