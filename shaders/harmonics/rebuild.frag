// What is left of the environment in so many bands. Round a small bright light they ring, even below zero.
#include "environment/directions.glsl"
#include "harmonics/basis.glsl"

uniform sampler2D turnedHarmonics;

in vec2 uv;
out vec4 harmonicSky; // @size 128x64 @format rgba32f @baked The environment, from its harmonics.

void main() {
  harmonicSky = vec4(0.0, 0.0, 0.0, 1.0);
  for (int term = 0; term < harmonicBands * harmonicBands; term++) {
    harmonicSky.rgb += texelFetch(turnedHarmonics, ivec2(term, 0), 0).rgb * harmonic(term, directionAt(uv));
  }
}
