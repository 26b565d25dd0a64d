// Where all is Lambert, the G-buffer has no room for a glossy material. So
// what is varnished is drawn once more, for a reflection technique to read.
#include "engine/mesh_fragment.glsl"
#include "lib/camera.glsl"

uniform sampler2D depth;

// @format rgba8 @view display Metallic, roughness, specular, occlusion.
out vec4 finish;

void main() {
  SurfaceData s = meshSurface(cameraPosition);
  finish = vec4(s.metallic, s.roughness, s.specular, s.occlusion);

  // Only the surface that the G-buffer shows counts.
  float nearest = texelFetch(depth, ivec2(gl_FragCoord.xy), 0).r;
  if (abs(gl_FragCoord.z - nearest) > 2e-6) discard;
}
