// G-buffer, vertex stage: places each vertex twice, now and a frame ago, so that pixels know their motion.
#include "lib/camera.glsl"
#include "lib/instance.glsl"

out vec3 worldNormal;
out vec2 surfaceUv;
out vec4 clipNow;
out vec4 clipBefore;
flat out vec3 tint;
flat out vec3 glow;

void main() {
  worldNormal = mat3(model) * vertexNormal;
  surfaceUv = vertexUv;
  tint = materialAlbedo;
  glow = materialEmission.rgb;
  clipNow = viewProjection * (model * vec4(vertexPosition, 1.0));
  clipBefore = previousViewProjection * (previousModel * vec4(vertexPosition, 1.0));

  // Shift the picture by a fraction of a pixel, for anti-aliasing. The velocity must not see this.
  gl_Position = clipNow + vec4(2.0 * jitter * clipNow.w, 0.0, 0.0);
}
