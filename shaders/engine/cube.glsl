// Six views that together look all round from a point. Faces 0 to 5 look
// along +x, +y, +z, -x, -y and -z.
#include "lib/math.glsl"

// The tangent of half a face's angle. It is a little over 1, so that a
// filter's taps stay within the face.
const float CUBE_FACE_EXTENT = 1.08;

// The face that shows a direction is that of its longest axis.
int cubeFaceToward(vec3 direction) {
  float longest = max3(abs(direction));
  bvec3 isLongest = equal(abs(direction), vec3(longest));
  if (isLongest.x) return direction.x < 0.0 ? 3 : 0;
  if (isLongest.y) return direction.y < 0.0 ? 4 : 1;
  return direction.z < 0.0 ? 5 : 2;
}

// A face's right, up and forward, as columns.
mat3 cubeFaceAxes(int face) {
  vec3 forward = vec3(equal(ivec3(face), ivec3(0, 1, 2))) -
                 vec3(equal(ivec3(face), ivec3(3, 4, 5)));
  return mat3(forward.zxy, forward.yzx, forward);
}

// Perspective projection of a point (right, up, forward) to clip space.
// `extent` is the tangent of half the field of view.
vec4 perspectiveClip(vec3 point, float extent, float near, float far) {
  float z = (point.z * (far + near) - 2.0 * far * near) / (far - near);
  return vec4(point.xy / extent, z, point.z);
}
