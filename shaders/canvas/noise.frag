// White noise for the canvas's channels.
#include "lib/noise.glsl"

out vec4 noise; // @size 256x256 @format rgba8 @view display @mipmaps @baked Four random numbers a texel.

void main() {
  // Green and alpha repeat red and blue, shifted by (37, 17). Shadertoy shaders count on that to get
  // two layers of 3D noise from one lookup.
  ivec2 here = ivec2(gl_FragCoord.xy);
  ivec2 shifted = (here - ivec2(37, 17)) & 255;
  noise = vec4(hash(here), hash(shifted), hash(here + 256), hash(shifted + 256));
}
