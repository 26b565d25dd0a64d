// Directions along a surface, for normal maps and for the grain of brushed metal.
#include "lib/math.glsl"

// The directions in which u and v grow, and the normal, as columns. They are worked out from two steps
// along the surface and the change of uv over each (Schüler 2006), so a mesh needs no tangents of its own.
mat3 tangentFrame(vec3 n, mat2x3 steps, mat2 uvSteps) {
  float handedness = sign(determinant(uvSteps));
  vec3 alongU = handedness * (steps * vec2(uvSteps[1].y, -uvSteps[0].y));
  vec3 alongV = handedness * (steps * vec2(-uvSteps[1].x, uvSteps[0].x));
  alongU -= n * dot(n, alongU);
  if (max3(abs(alongU)) < 1e-30) return frameAround(n);
  vec3 tangent = normalize(alongU / max3(abs(alongU)));
  vec3 across = cross(n, tangent);
  return mat3(tangent, dot(across, alongV) < 0.0 ? -across : across, n);
}

// Like frameAround, with the first column as near to `grain` as can be. A grain of zero leaves it free.
mat3 frameAlong(vec3 n, vec3 grain) {
  vec3 across = cross(n, grain);
  if (dot(across, across) < 1e-6) across = cross(n, abs(n.x) < 0.7 ? vec3(1, 0, 0) : vec3(0, 1, 0));
  across = normalize(across);
  return mat3(cross(across, n), across, n);
}
