// The turned environment, as a small cube map. Wavelets cannot be turned, so all that follows is done anew.
#include "environment/environment.glsl"
#include "wavelets/haar.glsl"

out vec4 cubeSky; // @format rgba32f @baked The mean radiance through each texel of a cube.

void main() {
  float level = float(levelOfWidth(environment, 16 * cubeSide));
  cubeSky = vec4(0.0);
  for (int tap = 0; tap < 64; tap++) {
    vec2 place = floor(gl_FragCoord.xy) + (vec2(tap % 8, tap / 8) + 0.5) / 8.0;
    cubeSky += vec4(lookAlong(environment, directionOfCube(place), level), 1.0) / 64.0;
  }
}
