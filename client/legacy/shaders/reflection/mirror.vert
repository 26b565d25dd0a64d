// Planar reflection, vertex stage: moves each vertex to its image behind the glass.
#include "lib/camera.glsl"
#include "reflection/forward_vertex.glsl"

uniform vec3 mirrorCentre;
uniform vec3 mirrorNormal;

void main() {
  describeVertex();
  gl_Position = viewProjection * vec4(mirrorCentre + reflect(position - mirrorCentre, mirrorNormal), 1.0);
  gl_Position.xy += 2.0 * jitter * gl_Position.w;
}
