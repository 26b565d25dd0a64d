// Turns a hit into a surface: where it is, which way it faces, and what it is made of.
#include "brdf/material.glsl"
#include "brdf/tangents.glsl"
#include "lib/scale.glsl"
#include "path/bvh.glsl"
#include "path/maps.glsl"

uniform sampler2D meshVertices; // 2 texels a vertex: (normal, u) and (colour, v).

struct Surface {
  vec3 local;      // The point in its object's space.
  vec3 position;
  vec3 faceNormal; // Of the flat triangle, on the side that the ray came from.
  mat3 frame;      // The grain, the direction across it, and the normal to shade with.
  vec3 emission;   // Toward the ray: nothing on the back.
  float occlusion;
  Material material;
};

// A point of a mesh or a sphere, in the object's space.
struct Point {
  vec3 position, faceNormal, normal, color;
  vec2 uv;
  mat2x3 edges; // Any two steps along the surface,
  mat2 uvSteps; // and how uv changes over each.
};

// Barycentric interpolation of what the three vertices carry.
Point pointOnTriangle(int triangle, vec2 along) {
  mat4 record = fetchRecord(meshRecords, texelOf(meshRecords), triangle);
  vec4 corner = record[0], edge1 = record[1], edge2 = record[2];
  ivec3 at = 2 * ivec3(corner.w, edge1.w, edge2.w);
  mat3x4 first = mat3x4(fetch(meshVertices, at.x), fetch(meshVertices, at.y), fetch(meshVertices, at.z));
  mat3x4 second = mat3x4(fetch(meshVertices, at.x + 1), fetch(meshVertices, at.y + 1),
                         fetch(meshVertices, at.z + 1));
  vec3 weights = vec3(1.0 - along.x - along.y, along);
  vec4 normalU = first * weights, colorV = second * weights;
  mat2x3 edges = mat2x3(edge1.xyz, edge2.xyz);
  mat2 uvSteps = mat2(first[1].w - first[0].w, second[1].w - second[0].w,
                      first[2].w - first[0].w, second[2].w - second[0].w);
  vec3 faceNormal = cross(edge1.xyz / max3(abs(edge1.xyz)), edge2.xyz / max3(abs(edge2.xyz)));
  return Point(corner.xyz + edges * along, faceNormal, normalU.xyz, colorV.rgb,
               vec2(normalU.w, colorV.w), edges, uvSteps);
}

// u goes round, and is 0.5 toward +z. v goes from pole to pole.
Point pointOnSphere(vec3 n) {
  vec2 uv = vec2(atan(n.x, n.z + 1e-20) / (2.0 * PI), asin(clamp(n.y, -1.0, 1.0)) / PI) + 0.5;
  vec3 east = vec3(n.z, 0.0, -n.x);
  return Point(n, n, n, vec3(1.0), uv, mat2x3(east, cross(n, east)), mat2(1.0));
}

Material materialOf(int object, vec3 color) {
  vec4 albedo = objectRow(object, ROW_ALBEDO);
  if (albedo.w == 0.0) return lambert(albedo.rgb * color);
  vec4 a = objectRow(object, ROW_FINISH), b = objectRow(object, ROW_FINISH + 1);
  vec4 c = objectRow(object, ROW_FINISH + 2);
  return Material(albedo.rgb * color, false, a.x, a.y, a.z, a.w, b.x, b.y, b.z, b.w, c.x, c.y, c.z);
}

// Each map multiplies the value of its name. Returns the normal map's direction.
vec3 applyMaps(inout Surface surface, int object, vec2 uv) {
  const vec4 WHITE = vec4(1.0);
  vec4 tiles = objectRow(object, ROW_MAPS), more = objectRow(object, ROW_MAPS + 1);
  surface.material.baseColor *= readMap(tiles.x, uv, WHITE).rgb;
  surface.material.metallic *= readMap(tiles.z, uv, WHITE).r;
  surface.material.roughness *= readMap(tiles.w, uv, WHITE).r;
  surface.occlusion = readMap(more.x, uv, WHITE).r;
  surface.emission *= readMap(more.y, uv, WHITE).rgb;
  surface.material.sheen *= readMap(more.z, uv, WHITE).r;
  return 2.0 * readMap(tiles.y, uv, vec4(0.5, 0.5, 1.0, 1.0)).xyz - 1.0;
}

Surface surfaceAt(Ray ray, Hit hit) {
  // Find the point from the triangle, not from the ray: far from its origin a ray has lost digits.
  mat4x3 matrix = HAS_BODIES ? objectMatrix(hit.object, ROW_MATRIX) : mat4x3(1.0);
  mat3 turn = mat3(matrix) / length(matrix[0]);
  Point point;
  if (HAS_BODIES && hit.triangle == SPHERE) {
    point = pointOnSphere(normalize((ray.origin - matrix[3] + hit.distance * ray.direction) * turn));
  } else {
    point = pointOnTriangle(hit.triangle, hit.along);
  }

  Surface surface;
  surface.local = point.position;
  surface.position = matrix * vec4(point.position, 1.0);
  surface.material = materialOf(hit.object, point.color);
  surface.occlusion = 1.0;

  // Both sides reflect, and only the front emits.
  vec3 front = normalize(turn * point.faceNormal);
  float side = dot(front, ray.direction) < 0.0 ? 1.0 : -1.0;
  vec4 emission = objectRow(hit.object, ROW_EMISSION);
  surface.faceNormal = side * front;
  surface.emission = max(side, 0.0) * emission.rgb;

  vec3 n = turn * point.normal;
  n = dot(n, front) == 0.0 ? front : normalize(n) * sign(dot(n, front));
  vec3 grain = vec3(0.0);
  if (emission.w > 0.0 || surface.material.anisotropic > 0.0) {
    mat3 tangents = tangentFrame(n, turn * point.edges, point.uvSteps);
    if (emission.w > 0.0) n = normalize(tangents * applyMaps(surface, hit.object, point.uv));
    float angle = 2.0 * PI * surface.material.grainTurn;
    grain = tangents * vec3(cos(angle), sin(angle), 0.0);
  }

  // A smoothed or mapped normal can face away from the ray. Lean it back until the ray sees it.
  n *= side;
  n = normalize(n - ray.direction * max(dot(n, ray.direction) + 0.01, 0.0));
  surface.frame = frameAlong(n, grain);
  return surface;
}

// A ray that starts just off the surface, so that rounding cannot make it hit that surface again.
Ray leave(Surface surface, vec3 direction) {
  float margin = 1e-5 * sceneSize + 1e-6 * max3(abs(surface.position));
  return Ray(surface.position + margin * surface.faceNormal, direction);
}
