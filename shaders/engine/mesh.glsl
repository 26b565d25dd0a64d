// The one place where a vertex of the scene gets its position. Every pass that
// draws the scene's meshes starts here, so they all agree on the geometry.
// OS is the object's own space, and WS is world space.
#include "lib/instance.glsl"

in vec3 vertexColor; // Multiplies the base colour. White if the mesh has none.
// Metallic, roughness, specular, and the fraction of the surface that is
// buried in other objects.
in vec4 materialFinish;

struct MeshVertex {
  vec3 positionWS;
  vec3 previousPositionWS; // A frame ago.
  vec3 normalWS;           // Not of unit length.
  vec2 uv;
};

MeshVertex deformVertex() {
  vec4 positionOS = vec4(vertexPosition, 1.0);

  MeshVertex vertex;
  vertex.positionWS = (model * positionOS).xyz;
  vertex.previousPositionWS = (previousModel * positionOS).xyz;
  // The scale is the same on all axes, so normals need no inverse transpose.
  vertex.normalWS = mat3(model) * vertexNormal;
  vertex.uv = vertexUv;
  return vertex;
}
