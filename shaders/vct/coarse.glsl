// Indirect light can be traced at fewer pixels than the frame has. This ties the two grids together.
#include "lib/frame.glsl"

// The pixel of the G-buffer that a coarse pixel is traced for.
ivec2 finePixel(ivec2 coarsePixel, vec2 coarseSize) {
  return ivec2((vec2(coarsePixel) + 0.5) * frameSize / coarseSize + 0.25);
}
