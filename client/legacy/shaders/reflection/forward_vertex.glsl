// Hands a vertex on to reflection/forward.glsl.
#include "lib/instance.glsl"

in vec3 vertexColor;
in vec3 materialFinish;

out vec3 position;
out vec3 worldNormal;
out vec2 surfaceUv;
out vec3 tint;
flat out vec3 glow;
flat out vec3 ownFinish;

void describeVertex() {
  position = (model * vec4(vertexPosition, 1.0)).xyz;
  worldNormal = mat3(model) * vertexNormal;
  surfaceUv = vertexUv;
  tint = materialAlbedo * vertexColor;
  glow = materialEmission.rgb;
  ownFinish = materialFinish;
}
