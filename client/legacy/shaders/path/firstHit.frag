// The same G-buffer that the rasteriser draws, found by one ray through the middle of each pixel.
#include "path/eye.glsl"
#include "path/surface.glsl"

in vec2 uv;
out vec4 albedo;   // The share of light that is reflected. Alpha is 1 on a surface.
out vec4 normal;   // @view signed The unit normal, in the world.
out vec4 emission; // The radiance that the surface gives off by itself.
out vec2 velocity; // @format rg16f @view velocity Motion since the last frame, in uv.

void main() {
  Ray ray = eyeRay(uv);
  Hit hit = trace(ray);
  albedo = normal = emission = vec4(0.0);
  velocity = vec2(0.0);
  gl_FragDepth = 1.0;
  if (hit.object == NOTHING) return;

  Surface surface = surfaceAt(ray, hit);
  albedo = vec4(surface.material.baseColor, 1.0);
  normal = vec4(surface.frame[2], 1.0);
  emission = vec4(min(surface.emission, 60000.0), 1.0);

  // Project the point as it is now, and as it was a frame ago.
  vec4 now = viewProjection * vec4(surface.position, 1.0);
  vec3 previousPosition = objectMatrix(hit.object, ROW_PREVIOUS_MATRIX) * vec4(surface.local, 1.0);
  vec4 before = previousViewProjection * vec4(previousPosition, 1.0);
  if (before.w > 0.0) velocity = 0.5 * (now.xy / now.w - before.xy / before.w);
  gl_FragDepth = clamp(0.5 * now.z / now.w + 0.5, 0.0, 0.999999);
}
