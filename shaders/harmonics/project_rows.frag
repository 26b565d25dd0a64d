// A coefficient is the integral of the light times one harmonic. First, along each row of the map.
#include "environment/environment.glsl"
#include "harmonics/basis.glsl"

out vec4 harmonicRows; // @size 100x128 @format rgba32f @view signed @baked For each term, each row's part.

void main() {
  int level = levelOfWidth(environment, 256);
  harmonicRows = vec4(0.0);
  for (int x = 0; x < 256; x++) {
    ivec2 texel = ivec2(x, gl_FragCoord.y);
    vec3 direction = directionAt((vec2(texel) + 0.5) / vec2(256.0, 128.0));
    float solidAngle = square(PI / 128.0) * length(direction.xz);
    vec3 light = texelFetch(environment, texel, level).rgb;
    harmonicRows.rgb += light * harmonic(int(gl_FragCoord.x), direction) * solidAngle;
  }
}
