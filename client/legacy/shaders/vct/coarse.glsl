// Indirect light can be traced at fewer pixels than the frame has. This ties the two grids together.
#include "lib/camera.glsl"
#include "lib/frame.glsl"

uniform sampler2D depth;
uniform sampler2D normal;

// The pixel of the G-buffer that a coarse pixel is traced for.
ivec2 finePixel(ivec2 coarsePixel, vec2 coarseSize) {
  return ivec2((vec2(coarsePixel) + 0.5) * frameSize / coarseSize + 0.25);
}

// The surface at a pixel of the G-buffer: its normal, and in w its distance along the camera's axis.
vec4 surfaceAt(ivec2 pixel) {
  return vec4(texelFetch(normal, pixel, 0).xyz, linearDepth(texelFetch(depth, pixel, 0).r));
}

// 1 for the same surface, falling toward 0 as the other lies at another depth or faces another way.
float likeness(vec4 surface, vec4 other) {
  float gap = (other.w - surface.w) / surface.w;
  float bend = 0.5 * dot(other.xyz - surface.xyz, other.xyz - surface.xyz);
  float unlike = 300.0 * gap * gap + 100.0 * bend * bend;
  return 1.0 / (1.0 + unlike * unlike);
}
