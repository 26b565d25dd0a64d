// Shadow mapping, the first pass (Williams 1978): draws the casters as a light
// sees them, once for each tile of the shadow atlas.
#include "engine/mesh.glsl"
#include "engine/shadows.glsl"

uniform int shadowLight; // The light whose tile is being drawn,
uniform int shadowFace;  // and the face of its cube, if it has one.

void main() {
  ShadowView view = getShadowView(shadowLight, shadowFace);
  vec3 positionLS = toLightSpace(view, deformVertex().positionWS);
  gl_Position = projectShadow(view, positionLS);
}
