// Screen-space techniques know the scene only as the G-buffer shows it: one surface at each pixel.
#include "lib/sampling.glsl"
#include "lib/scale.glsl"
#include "vct/coarse.glsl"

// Where a point shows: x and y in pixels, and its window depth.
vec3 toScreen(vec3 position) {
  vec4 clip = viewProjection * vec4(position, 1.0);
  vec3 window = 0.5 * clip.xyz / max(clip.w, 1e-20) + 0.5;
  return vec3((window.xy + jitter) * frameSize, window.z);
}

bool isOnScreen(vec3 point) {
  return point == clamp(point, vec3(0.0), vec3(frameSize - 0.01, 1.0));
}

// The surface that a pixel shows.
vec3 positionAt(ivec2 pixel) {
  return worldPosition((vec2(pixel) + 0.5) / frameSize, texelFetch(depth, pixel, 0).r);
}

// How wide a pixel is, at a point.
float pixelWidth(vec3 position) {
  return 2.0 * (viewProjection * vec4(position, 1.0)).w / (projection[1].y * frameSize.y);
}

// How far a point on the screen lies behind the surface that shows there. Negative in the open.
float depthBehind(vec3 point) {
  if (!isOnScreen(point)) return -1.0;
  return linearDepth(point.z) - linearDepth(texelFetch(depth, ivec2(point.xy), 0).r);
}
