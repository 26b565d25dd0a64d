// Reflection probe (Greene 1986), vertex stage: draws the room from the probe,
// once for each face of a cube.
#include "engine/cube.glsl"
#include "engine/mesh_vertex.glsl"
#include "lib/scale.glsl"

uniform vec4 reflectionProbe; // xyz is where it stands.
uniform int cubeFace;         // The one being drawn.

void main() {
  MeshVertex vertex = deformVertex();
  vec3 probeWS = reflectionProbe.xyz;
  writeVaryings(vertex, probeWS);

  // From the world to this face's view space, and on to clip space.
  vec3 positionVS = (vertex.positionWS - probeWS) * cubeFaceAxes(cubeFace);
  float near = 0.002 * sceneSize;
  float far = 1.01 * sceneSize;
  gl_Position = perspectiveClip(positionVS, CUBE_FACE_EXTENT, near, far);
}
