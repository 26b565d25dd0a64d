// Trails: a pass that reads its own last frame. What moves or glows leaves light behind, which fades.
#include "lib/frame.glsl"

uniform sampler2D radiance;
uniform sampler2D velocity;
uniform sampler2D past; // @previous trail

uniform float halfLife; // @param 0.2 [0.01, 2 s] How long a trail takes to fade by half.

in vec2 uv;
out vec4 trailed; // @replaces radiance The picture, with the trails laid over it.
out vec4 trail;   // The colour of what last passed here. Alpha is how much of it is left.

void main() {
  vec4 now = texture(radiance, uv);

  // Fade by the time that has passed, not by frames, so that a slow machine shows the same length.
  trail = texture(past, uv);
  trail.a *= isStill ? 1.0 : exp2(-timeStep / halfLife);

  // Whatever crosses a tenth of the picture in a second lays a new trail.
  if (length(texture(velocity, uv).xy) > 0.1 * timeStep) trail = vec4(now.rgb, 1.0);
  trailed = vec4(mix(now.rgb, trail.rgb, trail.a), 1.0);
}
