// Striped wallpaper with a small diamond. The map is 30 cm across, and v runs up the wall.
#include "billiards/tiling.glsl"

uniform vec3 color; // @color (0.5, 0.43, 0.31) The paper.

in vec2 uv;
out vec4 wallpaperAlbedo; // @size 256x256 @format srgb8 @repeats @mipmaps @baked The walls' albedo.

void main() {
  vec2 fromMiddle = abs(fract(uv * vec2(2, 3)) - 0.5);
  float band = smoothstep(0.29, 0.31, fromMiddle.x);
  float line = 1.0 - smoothstep(0.005, 0.015, abs(fromMiddle.x - 0.25));
  float diamond = 1.0 - smoothstep(0.07, 0.09, fromMiddle.x + 0.45 * fromMiddle.y);
  float shade = 1.0 - 0.1 * band - 0.16 * max(line, diamond) + 0.06 * clouds(uv, vec2(16));
  wallpaperAlbedo = vec4(color * shade, 1.0);
}
