// The studio's surroundings: a graded backdrop, and two soft windows for glossy things to mirror.
#include "environment/directions.glsl"

uniform float radiance; // @param 0.25 [0, 4 W/sr/m²] How bright it all is. At 0 only the lamp is left.
uniform vec3 above;     // @color (0.62, 0.74, 1) The colour overhead.
uniform vec3 below;     // @color (0.16, 0.16, 0.18) The colour under the horizon.
uniform float windows;  // @param 8 [0, 100] How many times brighter the windows are.

in vec2 uv;
out vec4 environment; // @size 512x256 @mipmaps @repeats @baked The radiance from each direction.

// 1 inside a rectangle of the map, with a soft edge.
float window(vec2 centre, vec2 reach) {
  vec2 inside = smoothstep(0.0, 0.012, reach - abs(uv - centre));
  return inside.x * inside.y;
}

void main() {
  vec3 color = mix(below, above, smoothstep(-0.55, 0.7, directionAt(uv).y));
  color += windows * vec3(0.8, 0.9, 1.0) * window(vec2(0.8, 0.65), vec2(0.045, 0.08));
  color += windows * vec3(0.6, 0.5, 0.4) * window(vec2(0.33, 0.7), vec2(0.03, 0.07));
  environment = vec4(radiance * color, 1.0);
}
