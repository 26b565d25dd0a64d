// Unfolds the probe's cube into a latitude-longitude map, whose mipmaps blur it
// with no seams between faces.
#include "engine/cube.glsl"
#include "environment/directions.glsl"

uniform sampler2D probeCube; // Its faces lie three across and two up.

in vec2 uv;
// @size 512x256 @repeats @mipmaps @baked What the probe sees in each direction.
out vec4 surroundings;

void main() {
  // Find the face that shows this texel's direction, and project on to it.
  vec3 directionWS = directionAt(uv);
  int face = cubeFaceToward(directionWS);
  vec3 directionVS = directionWS * cubeFaceAxes(face);
  vec2 faceUv = 0.5 * directionVS.xy / CUBE_FACE_EXTENT / directionVS.z + 0.5;

  vec2 tile = vec2(face % 3, face / 3);
  surroundings = texture(probeCube, (tile + faceUv) / vec2(3, 2));
}
