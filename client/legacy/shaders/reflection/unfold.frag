// Unfolds the probe's cube into a map of all directions, whose mipmaps blur it with no seams between faces.
#include "environment/directions.glsl"
#include "lib/cube.glsl"

uniform sampler2D probeCube;

in vec2 uv;
out vec4 surroundings; // @size 512x256 @repeats @mipmaps @baked What the probe sees in each direction.

void main() {
  vec3 direction = directionAt(uv);
  int face = cubeFaceOf(direction);
  vec4 clip = cubeClip(face, direction);
  vec2 within = 0.5 * clip.xy / clip.w + 0.5;
  surroundings = texture(probeCube, (vec2(face % 3, face / 3) + within) / vec2(3, 2));
}
