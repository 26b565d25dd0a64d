// Six views that together look all round from a point: along +x, +y, +z, -x, -y and -z.
#include "lib/math.glsl"
#include "lib/scale.glsl"

// A face sees this much more than its quarter turn, so that a filter's taps stay within it.
const float OVERLAP = 1.08;

// The face that shows a direction is that of its longest axis.
int cubeFaceOf(vec3 offset) {
  float longest = max3(abs(offset));
  int axis = abs(offset.x) == longest ? 0 : abs(offset.y) == longest ? 1 : 2;
  return axis + (offset[axis] < 0.0 ? 3 : 0);
}

// From an offset from the cube's centre to the clip space of one face.
vec4 cubeClip(int face, vec3 offset) {
  float near = 0.002 * sceneSize, far = 1.01 * sceneSize;
  vec3 seen = face % 3 == 0 ? offset.yzx : face % 3 == 1 ? offset.zxy : offset;
  if (face >= 3) seen = -seen;
  return vec4(seen.xy / OVERLAP, (seen.z * (far + near) - 2.0 * far * near) / (far - near), seen.z);
}
