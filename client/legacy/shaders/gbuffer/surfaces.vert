// G-buffer for any material, vertex stage.
#include "lib/camera.glsl"
#include "lib/instance.glsl"

in vec3 vertexColor;    // Multiplies the albedo. White if the mesh has none.
in vec3 materialFinish; // Metallic, roughness and specular.

out vec3 fromCamera;
out vec3 worldNormal;
out vec2 surfaceUv;
out vec3 tint;
flat out vec3 glow;
flat out vec3 ownFinish;

void main() {
  // Measured from the camera, a position keeps its digits however far the model is from the origin.
  fromCamera = (model * vec4(vertexPosition, 1.0)).xyz - cameraPosition;
  worldNormal = mat3(model) * vertexNormal;
  surfaceUv = vertexUv;
  tint = materialAlbedo * vertexColor;
  glow = materialEmission.rgb;
  ownFinish = materialFinish;

  gl_Position = projection * vec4(mat3(view) * fromCamera, 1.0);
  gl_Position.xy += 2.0 * jitter * gl_Position.w;
}
