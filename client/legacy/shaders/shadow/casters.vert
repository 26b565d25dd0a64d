// Shadow map (Williams 1978), for any meshes and any lights: draws the casters once into each tile.
#include "lib/instance.glsl"
#include "shadow/views.glsl"

uniform int shadowTile; // The one being drawn.

void main() {
  gl_Position = shadowClip(shadowTile, (model * vec4(vertexPosition, 1.0)).xyz);
}
