// The camera. Its matrices leave out the jitter.
uniform vec3 cameraPosition;         // In the world.
uniform mat4 view;                   // From the world to the camera's space.
uniform mat4 projection;             // From the camera's space to clip space.
uniform mat4 viewProjection;         // From the world to clip space.
uniform mat4 inverseViewProjection;  // From clip space to the world.
uniform mat4 previousViewProjection; // The same as viewProjection, a frame ago.
uniform vec2 clipPlanes;             // The distances of the near and far planes.
uniform vec2 jitter;                 // How far this frame's G-buffer is shifted for anti-aliasing, in uv.

// The point that the G-buffer shows at `uv`, given the value of the depth buffer there.
vec3 worldPosition(vec2 uv, float depth) {
  vec4 position = inverseViewProjection * vec4(2.0 * vec3(uv - jitter, depth) - 1.0, 1.0);
  return position.xyz / position.w;
}

// Turns a value of the depth buffer into a distance along the camera's axis.
float linearDepth(float depth) {
  return clipPlanes.x * clipPlanes.y / mix(clipPlanes.y, clipPlanes.x, depth);
}

// The direction of the ray from the camera through `uv`.
vec3 cameraRay(vec2 uv) {
  return normalize(worldPosition(uv, 0.5) - cameraPosition);
}
