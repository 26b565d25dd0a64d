// Reads the G-buffer: the one surface that each pixel shows.
//
// SS is screen space: x and y in pixels, and z as in the depth buffer.
#include "lib/camera.glsl"
#include "lib/frame.glsl"

uniform sampler2D depth;
uniform sampler2D normal;

// Whether a pixel shows no surface.
bool isBackground(ivec2 pixel) {
  return texelFetch(depth, pixel, 0).r == 1.0;
}

vec3 gbufferPositionWS(ivec2 pixel) {
  vec2 uv = (vec2(pixel) + 0.5) / frameSize;
  return worldPosition(uv, texelFetch(depth, pixel, 0).r);
}

// Of about unit length, and zero on the background.
vec3 gbufferNormalWS(ivec2 pixel) {
  return texelFetch(normal, pixel, 0).xyz;
}

// The distance along the camera's axis.
float gbufferLinearDepth(ivec2 pixel) {
  return linearDepth(texelFetch(depth, pixel, 0).r);
}

vec3 toScreenSpace(vec3 positionWS) {
  vec4 clip = viewProjection * vec4(positionWS, 1.0);
  vec3 window = 0.5 * clip.xyz / max(clip.w, 1e-20) + 0.5;
  return vec3((window.xy + jitter) * frameSize, window.z);
}

bool isInsideScreen(vec3 pointSS) {
  return pointSS == clamp(pointSS, vec3(0.0), vec3(frameSize - 0.01, 1.0));
}

// How wide a pixel is in the world, at a point.
float pixelFootprint(vec3 positionWS) {
  float distanceAlongView = (viewProjection * vec4(positionWS, 1.0)).w;
  return 2.0 * distanceAlongView / (projection[1].y * frameSize.y);
}

// How far a point lies behind the surface that shows there. It is negative in
// front of that, and off the screen.
float distanceBehindSurface(vec3 pointSS) {
  if (!isInsideScreen(pointSS)) return -1.0;
  return linearDepth(pointSS.z) - gbufferLinearDepth(ivec2(pointSS.xy));
}

// The pixel of the G-buffer that a pixel of a smaller buffer stands for.
ivec2 toGbufferPixel(ivec2 pixel, vec2 bufferSize) {
  return ivec2((vec2(pixel) + 0.5) * frameSize / bufferSize + 0.25);
}

// What an edge-aware filter compares: the normal, and in w the linear depth.
vec4 normalAndDepth(ivec2 pixel) {
  return vec4(gbufferNormalWS(pixel), gbufferLinearDepth(pixel));
}

// 1 for two results of normalAndDepth on one surface. It falls toward 0 as the
// other lies at another depth, or faces another way.
float bilateralWeight(vec4 centre, vec4 other) {
  float depthChange = (other.w - centre.w) / centre.w;
  vec3 normalChange = other.xyz - centre.xyz;
  float oneMinusCos = 0.5 * dot(normalChange, normalChange);
  float difference = 300.0 * depthChange * depthChange +
                     100.0 * oneMinusCos * oneMinusCos;
  return 1.0 / (1.0 + difference * difference);
}
