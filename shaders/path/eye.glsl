// The ray from the camera through a point of the picture.
#include "lib/camera.glsl"
#include "path/intersect.glsl"

uniform float cutaway; // Rays start this far along the camera's axis, to look in through a ceiling.

// Built from the lens and the camera's turn alone, so it is as exact far from the origin as near it.
Ray eyeRay(vec2 uv) {
  vec3 inCamera = vec3((2.0 * uv - 1.0) / vec2(projection[0].x, projection[1].y), -1.0);
  vec3 onward = inCamera * mat3(view);
  return Ray(cameraPosition + cutaway * onward, normalize(onward));
}
