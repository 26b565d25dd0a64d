// Reflective shadow map, vertex stage: draws the scene once into each of the lights' views.
#include "lib/instance.glsl"
#include "shadow/views.glsl"

uniform int shadowTile; // The one being drawn.

in vec3 vertexColor;

out vec3 fromLight; // In the scene's metres, so that 16 bits will do for a model of any size.
out vec3 worldNormal;
out vec2 surfaceUv;
out vec3 tint;
out vec3 inView;

void main() {
  vec3 position = (model * vec4(vertexPosition, 1.0)).xyz;
  fromLight = (position - lightCentres[0]) / metre;
  worldNormal = mat3(model) * vertexNormal;
  surfaceUv = vertexUv;
  tint = materialAlbedo * vertexColor;
  gl_Position = shadowClip(shadowTile, position);
  inView = gl_Position.xyw;
}
