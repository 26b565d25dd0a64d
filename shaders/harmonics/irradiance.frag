// What a matte surface gets from the environment, from nine coefficients (Ramamoorthi and Hanrahan 2001).
#include "environment/directions.glsl"
#include "harmonics/basis.glsl"

uniform sampler2D harmonics;

in vec2 uv;
out vec4 skyLight; // @size 64x32 @repeats @baked The environment's mean radiance, weighted by cosine.

void main() {
  vec3 sum = vec3(0.0);
  for (int term = 0; term < min(harmonicBands * harmonicBands, 9); term++) {
    vec3 coefficient = texelFetch(harmonics, ivec2(term, 0), 0).rgb;
    sum += lobeScale(bandOf(term), 1.0) * coefficient * harmonic(term, directionAt(uv));
  }
  skyLight = vec4(clamp(sum, 0.0, 60000.0), 1.0);
}
