// Small helpers that many shaders share.
const float PI = 3.14159265359;

// Clamps to the range from 0 to 1.
float saturate(float x) { return clamp(x, 0.0, 1.0); }
vec3 saturate(vec3 x) { return clamp(x, 0.0, 1.0); }

float square(float x) { return x * x; }

// The largest of the three components.
float max3(vec3 v) { return max(v.x, max(v.y, v.z)); }

// The smallest of the three components.
float min3(vec3 v) { return min(v.x, min(v.y, v.z)); }

// Two tangents and the normal, as columns: the shortest rotation from +z to the normal (Frisvad 2012).
// It varies smoothly everywhere but at -z.
mat3 frameAround(vec3 n) {
  if (n.z < -0.9999) return mat3(-1, 0, 0, 0, 1, 0, 0, 0, -1);
  vec3 halfway = vec3(n.xy / (1.0 + n.z), 1.0);
  return mat3(vec3(1, 0, 0) - n.x * halfway, vec3(0, 1, 0) - n.y * halfway, n);
}
