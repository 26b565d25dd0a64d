// The same G-buffer that the rasteriser draws, found by one ray through the
// middle of each pixel.
#include "path/eye.glsl"
#include "path/visibility.glsl"

in vec2 uv;
out vec4 albedo;   // The base colour. Alpha is 1 on a surface.
out vec4 normal;   // @view signed The unit normal, in the world.
out vec4 emission; // The radiance that the surface gives off by itself.
// @format rg16f @view velocity Motion since the last frame, in uv.
out vec2 velocity;

void main() {
  albedo = vec4(0.0);
  normal = vec4(0.0);
  emission = vec4(0.0);
  velocity = vec2(0.0);
  gl_FragDepth = 1.0;

  Ray ray = eyeRay(uv);
  Hit hit = findSurface(ray, true);
  if (hit.object == NOTHING) return;

  Interaction x = interactionAt(ray, hit);
  albedo = vec4(x.surface.baseColor, 1.0);
  normal = vec4(x.shadingFrame[2], 1.0);
  emission = vec4(min(x.surface.emission, 60000.0), 1.0);

  // Project the point as it is now, and as it was a frame ago.
  mat4x3 previousToWorld = objectMatrix(hit.object, ROW_PREVIOUS_MATRIX);
  vec3 previousPositionWS = previousToWorld * vec4(x.positionOS, 1.0);
  vec4 clipNow = viewProjection * vec4(x.surface.position, 1.0);
  vec4 clipBefore = previousViewProjection * vec4(previousPositionWS, 1.0);
  vec2 motion = clipNow.xy / clipNow.w - clipBefore.xy / clipBefore.w;
  if (clipBefore.w > 0.0) velocity = 0.5 * motion;
  gl_FragDepth = clamp(0.5 * clipNow.z / clipNow.w + 0.5, 0.0, 0.999999);
}
