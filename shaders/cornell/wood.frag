// The floor: planks of oak, baked into a map whenever this file or its parameters change.
#include "lib/noise.glsl"

uniform vec3 color;  // @color (0.62, 0.39, 0.2) The pale wood between the rings.
uniform int planks;  // @param 9 [2, 24] How many lie side by side.
uniform float grain; // @param 0.35 [0, 1] How dark the growth rings are.

in vec2 uv;
out vec4 woodMap; // @size 1024x1024 @format rgba8 @mipmaps @baked The floor's albedo.

void main() {
  // Lay the planks in rows, each row shifted along by chance. `board` counts planks both ways.
  float across = uv.x * float(planks);
  vec2 board = vec2(across, 1.5 * uv.y + hash(ivec2(across, 7)));
  ivec2 plank = ivec2(board);
  vec2 within = fract(board);

  // A plank is a slice through a trunk's rings, a little off its axis and never quite straight.
  vec2 seed = 100.0 * vec2(hash(plank), hash(plank + 31));
  float wander = valueNoise(seed + within * vec2(1.5, 3.0));
  float fromPith = length(vec2(within.x - hash(plank + 57), 0.15 + 0.5 * within.y)) + 0.22 * wander;

  // Each year's ring darkens slowly through the summer, and ends sharply.
  float year = fract(11.0 * fromPith);
  float ring = smoothstep(0.2, 0.85, year) * (1.0 - smoothstep(0.85, 1.0, year));
  float fibres = valueNoise(seed + within * vec2(45.0, 9.0));
  vec3 wood = color * mix(vec3(1.0), vec3(0.5, 0.38, 0.3), grain * (ring + 0.8 * fibres));

  // No two planks are the same shade, and dark gaps lie between them.
  wood *= mix(0.78, 1.12, hash(plank + 83));
  vec2 toEdge = min(within, 1.0 - within) / vec2(planks, 1.5);
  wood *= mix(0.3, 1.0, smoothstep(0.0006, 0.0022, min(toEdge.x, toEdge.y)));
  woodMap = vec4(wood, 1.0);
}
