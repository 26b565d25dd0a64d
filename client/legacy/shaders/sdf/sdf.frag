// Distance field shadows (Quilez 2010): sphere tracing (Hart 1996) from the surface toward the light. At a
// distance t, a ray with d to spare clears an angle d / t. The least k d / t is the share that is lit.
#include "lib/sampling.glsl"
#include "sdf/field.glsl"
#include "shadow/visibility.glsl"

uniform sampler2D distanceField;

uniform int shapeCount;       // Spheres and tumblers have exact fields. Each is the hull of two balls:
uniform vec4 shapeStarts[64]; // the centre and radius of the larger,
uniform vec4 shapeEnds[64];   // and of the smaller.

uniform float hardness;  // @param 1 [0.25, 8] Scales k. At 1, k is the light's distance over its radius.
uniform int steps;       // @param 64 [4, 256] The most on a ray. With few, shadows end before their casters.
uniform float thickness; // @param 0.6 [0, 2 cells] Added to baked meshes. At 0, rays slip between the cells.

// Negative inside.
float shapeDistance(vec4 start, vec4 end, vec3 point) {
  float height = distance(start.xyz, end.xyz);
  if (height == 0.0) return distance(point, start.xyz) - start.w;
  float y = dot(point - start.xyz, end.xyz - start.xyz) / height;
  float x = sqrt(max(square(distance(point, start.xyz)) - y * y, 0.0));
  float sine = (start.w - end.w) / height, cosine = sqrt(1.0 - sine * sine), along = y * cosine - x * sine;
  if (along < 0.0) return length(vec2(x, y)) - start.w;
  return along > height * cosine ? length(vec2(x, y - height)) - end.w : y * sine + x * cosine - start.w;
}

float pastShape(vec4 start, vec4 end, vec3 from, vec3 l, float k, float toLight, float shift) {
  // Most shapes lie nowhere near the ray. One that is convex cannot shadow itself.
  vec3 offset = 0.5 * (start.xyz + end.xyz) - from;
  float radius = 0.5 * distance(start.xyz, end.xyz) + start.w, middle = dot(offset, l);
  float last = min(middle + radius, toLight);
  if (last < 0.0 || distance(offset, middle * l) > radius + last / k) return 1.0;
  if (shapeDistance(start, end, from) < 0.003 * start.w) return 1.0;

  float least = 1.0, t = max(middle - radius, 0.0) + (0.02 + 0.1 * shift) * start.w;
  for (int turn = 0; turn < steps && t < last && least > -1.0; turn++) {
    float d = shapeDistance(start, end, from + t * l);
    least = min(least, k * d / t);
    t += max(0.7 * abs(d), 0.12 * start.w);
  }

  // A ray that just touches sees half of the light. But a shape that looks smaller cannot hide it all.
  float size = min(k * start.w / max(middle, start.w), 1.0);
  return 1.0 - min(size * size * radius / start.w, 1.0) * (1.0 - smoothstep(-size, 1.0, least));
}

// A thin mesh has no inside to be deep in, so here a ray that touches sees nothing. Lengths are in cells.
float pastMeshes(Receiver r, vec3 l, float k, float shift) {
  vec3 from = toField(r.position) + (thickness + 1.0) * r.normal;
  float side = float(fieldCount), toLight = length(r.toLight) / fieldCell;
  float least = 1.0, t = 0.5 + shift;
  for (int turn = 0; turn < steps && least > 0.0; turn++) {
    // Our own surface, and the ceiling that the light hangs from, are near the ray but hide nothing.
    vec3 point = from + t * l;
    float toCeiling = (toLight - t) * abs(dot(l, facingOf(r))) - 2.0 * thickness - 1.0;
    if (toCeiling < 0.5 || max3(abs(point - 0.5 * side)) > 0.5 * side) break;
    float harmless = 0.7 * min(0.7 + t * max(dot(l, r.normal), 0.0), toCeiling);

    float d = 0.25 * side * sampleSlices(distanceField, point, fieldCount).r - thickness;
    least = min(least, d / min(t / k, harmless));
    t += max(0.7 * d, 0.4);
  }
  return 1.0 - square(1.0 - max(least, 0.0));
}

float visibilityOf(Receiver r) {
  vec3 l = normalize(r.toLight);
  float toLight = length(r.toLight), k = hardness * toLight / apparentRadius(r);
  float shift = pixelShift(ivec2(gl_FragCoord.xy)).x;

  float lit = textureSize(distanceField, 0).x > 1 ? pastMeshes(r, l, k, shift) : 1.0;
  for (int shape = 0; shape < shapeCount && lit > 0.0; shape++) {
    lit *= pastShape(shapeStarts[shape], shapeEnds[shape], r.position, l, k, toLight, shift);
  }
  return lit;
}
