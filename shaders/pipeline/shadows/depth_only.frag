// A shadow map keeps only depth, and the GPU writes that by itself. See
// shadow_map.vert for the light's view.
#include "pipeline/shadows/cutout.glsl"

void main() {
  discardCutout();
}
