// The one place where a vertex of the scene gets its position. Every pass that
// draws the scene's meshes starts here, so they all agree on the geometry.
// OS is the object's own space, and WS is world space.
#include "lib/instance.glsl"

// On a mesh that bends, how far the vertex has moved since the last frame. On
// a point that stands for a patch of surface, x is its area. Both are in OS.
in vec3 vertexMotionOrArea;

struct MeshVertex {
  vec3 positionWS;
  vec3 previousPositionWS; // A frame ago.
  vec3 normalWS;           // Not of unit length.
  vec2 uv;
};

MeshVertex deformVertex() {
  vec4 positionOS = vec4(vertexPosition, 1.0);
  vec4 previousPositionOS = positionOS - vec4(vertexMotionOrArea, 0.0);

  MeshVertex vertex;
  vertex.positionWS = (model * positionOS).xyz;
  vertex.previousPositionWS = (previousModel * previousPositionOS).xyz;
  // The scale is the same on all axes, so normals need no inverse transpose.
  vertex.normalWS = mat3(model) * vertexNormal;
  vertex.uv = vertexUv;
  return vertex;
}
