// The far side of glass, where a ray that has entered it will leave again.
#include "engine/mesh_fragment.glsl"
#include "lib/camera.glsl"

// @format rgba32f @view signed Its normal. Alpha is its depth, or 0 for none.
out vec4 glassBack;

void main() {
  glassBack = vec4(normalize(meshNormalWS), gl_FragCoord.z);
}
