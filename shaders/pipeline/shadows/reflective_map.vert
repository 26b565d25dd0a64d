// Reflective shadow map, vertex stage: draws the scene once into each tile.
#include "engine/mesh_vertex.glsl"
#include "engine/shadows.glsl"

uniform int shadowLight; // The light whose tile is being drawn,
uniform int shadowFace;  // and the face of its cube, if it has one.

out vec3 positionLS;

void main() {
  MeshVertex vertex = deformVertex();
  writeVaryings(vertex, getLight(0).positionWS);

  ShadowView view = getShadowView(shadowLight, shadowFace);
  positionLS = toLightSpace(view, vertex.positionWS);
  gl_Position = projectShadow(view, positionLS);
}
