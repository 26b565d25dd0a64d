// Shadow map (Williams 1978): draws the casters as the lamp sees them.
#include "lib/instance.glsl"
#include "lib/light.glsl"

void main() {
  gl_Position = lightViewProjection * (model * vec4(vertexPosition, 1.0));
}
