// A glossy reflection as one cone through the voxels, the wider the rougher. It finds what is off the screen
// too, but a sharp one shows the voxels themselves.
#include "reflection/gloss.glsl"
#include "vct/trace.glsl"

uniform float offset; // @param 1.5 [0, 4 voxels] Lifts the apex. At 0 a surface reflects its own voxels.
uniform float width;  // @param 1.5 [0, 4] The cone's radius over its length, for each unit of roughness².

out vec4 reflection; // The light that the mirrors show, times alpha: the share of them that it accounts for.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  reflection = vec4(0.0);
  Gloss g = glossAt(pixel);
  if (g.share == 0.0) return;

  // A rough lobe leans toward the normal. It must also clear the surface that it starts from.
  float spread = width * g.alpha.x, nearby;
  vec3 l = mix(vec3(-g.v.xy, g.v.z), vec3(0.0, 0.0, 1.0), g.alpha.x);
  vec3 direction = g.frame * normalize(vec3(l.xy, max(l.z, spread)));

  // Each pixel starts at another part of a step, and changes level at another distance. That hides the steps.
  vec2 shift = pixelShift(pixel);
  vec3 apex = toVoxels(g.position) + offset * g.frame[2] + shift.y * direction;
  reflection = g.share * traceCone(apex, direction, spread * exp2(shift.x - 0.5), vec4(0.0), 0.0, nearby);
}
