// Turns a ray's hit into a surface interaction: where it is, which way it
// faces, and what it is made of. OS is the object's own space.
#include "engine/surface.glsl"
#include "engine/tangents.glsl"
#include "lib/scale.glsl"
#include "path/bvh.glsl"
#include "path/maps.glsl"

uniform sampler2D meshVertices; // 2 texels each: (normal, u) and (colour, v).

// Rows of the table `objects`, beside those of tables.glsl.
const int ROW_GLASS = 14; // The absorption, and the ior: below 0 if thin.
// Alpha, and its cutoff: 0 if opaque, below 0 if it blends. Then how maps wrap.
const int ROW_ALPHA = 15;

struct Interaction {
  Hit hit;
  SurfaceData surface;    // Its emission is toward the ray: none on the back.
  vec3 positionOS;
  vec3 geometricNormalWS; // Of the flat triangle, on the ray's side.
  mat3 shadingFrame;      // Tangent, bitangent and shading normal, as columns.
  vec3 woTS;              // ωo: back along the ray, in that frame.
  bool isFront;
};

// A point of a mesh or a sphere. Its normals are not of unit length.
struct ShapePoint {
  vec3 positionOS;
  vec3 geometricNormalOS;
  vec3 normalOS;
  vec3 color;
  vec2 uv;
  mat2x3 dP; // Any two steps along the surface,
  mat2 dUv;  // and how uv changes over each.
};

// Three texels of meshVertices, as columns.
mat3x4 fetchVertices(ivec3 texels) {
  return mat3x4(fetch(meshVertices, texels.x), fetch(meshVertices, texels.y),
                fetch(meshVertices, texels.z));
}

// Interpolates the vertices. b holds the barycentric coordinates of the second
// and the third.
ShapePoint pointOnTriangle(int triangle, vec2 b) {
  mat4 record = fetchRecord(meshRecords, texelOf(meshRecords), triangle);
  vec3 edge1 = record[1].xyz;
  vec3 edge2 = record[2].xyz;
  ivec3 texels = 2 * ivec3(record[0].w, record[1].w, record[2].w);
  mat3x4 normalsAndU = fetchVertices(texels);
  mat3x4 colorsAndV = fetchVertices(texels + 1);

  vec3 barycentrics = vec3(1.0 - b.x - b.y, b);
  vec4 normalAndU = normalsAndU * barycentrics;
  vec4 colorAndV = colorsAndV * barycentrics;
  vec2 uv0 = vec2(normalsAndU[0].w, colorsAndV[0].w);
  vec2 uv1 = vec2(normalsAndU[1].w, colorsAndV[1].w);
  vec2 uv2 = vec2(normalsAndU[2].w, colorsAndV[2].w);

  ShapePoint point;
  point.dP = mat2x3(edge1, edge2);
  point.dUv = mat2(uv1 - uv0, uv2 - uv0);
  point.positionOS = record[0].xyz + point.dP * b;
  // Dividing first keeps a tiny triangle from underflowing.
  point.geometricNormalOS =
      cross(edge1 / max3(abs(edge1)), edge2 / max3(abs(edge2)));
  point.normalOS = normalAndU.xyz;
  point.color = colorAndV.rgb;
  point.uv = vec2(normalAndU.w, colorAndV.w);
  return point;
}

// On the unit sphere, u goes round and is 0.5 toward +z. v goes pole to pole.
ShapePoint pointOnSphere(vec3 n) {
  float longitude = atan(n.x, n.z + 1e-20);
  float latitude = asin(clamp(n.y, -1.0, 1.0));
  vec2 uv = vec2(longitude / (2.0 * PI), latitude / PI) + 0.5;
  vec3 east = vec3(n.z, 0.0, -n.x);
  mat2x3 dP = mat2x3(east, cross(n, east));
  return ShapePoint(n, n, n, vec3(1.0), uv, dP, mat2(1.0));
}

// The atlas tile of each map of the surface that is being evaluated, in the
// order of MAP_BASE_COLOR and the rest. -1 where it has none.
mat2x4 surfaceTiles;
vec3 surfaceMapping; // As materialMapping in engine/material_maps.glsl.

vec4 sampleMap(int map, vec2 uv) {
  vec4 missing = map == MAP_NORMAL ? FLAT_NORMAL_TEXEL : vec4(1.0);
  if (HAS_WRAP_MODES == 1) uv = wrapUv(uv, surfaceMapping.xy, vec2(0.002));
  vec4 texel = readMap(surfaceTiles[map / 4][map % 4], uv, missing);
  return unpackMap(map, texel, surfaceMapping.z > 0.0);
}

bool hasMaps(int object) {
  return HAS_MAPS && objectRow(object, ROW_EMISSION).w > 0.0;
}

// An object's material, before any map.
SurfaceData objectMaterial(int object) {
  vec4 albedo = objectRow(object, ROW_ALBEDO);
  SurfaceData s = lambertSurface(albedo.rgb);
  s.emission = objectRow(object, ROW_EMISSION).rgb;
  s.alpha = objectRow(object, ROW_ALPHA).x;
  if (albedo.w == 0.0) return s;

  vec4 first = objectRow(object, ROW_FINISH);
  vec4 second = objectRow(object, ROW_FINISH + 1);
  vec4 third = objectRow(object, ROW_FINISH + 2);
  s.isLambert = false;
  s.metallic = first.x;
  s.roughness = first.y;
  s.specular = first.z;
  s.specularTint = first.w;
  s.subsurface = second.x;
  s.anisotropic = second.y;
  s.anisotropyRotation = second.z;
  s.sheen = second.w;
  s.sheenTint = third.x;
  s.clearcoat = third.y;
  s.clearcoatGloss = third.z;

  vec4 glass = objectRow(object, ROW_GLASS);
  s.transmission = third.w;
  s.absorption = glass.rgb;
  s.ior = abs(glass.w);
  s.isThin = glass.w < 0.0;
  return s;
}

// The surface at a point of an object, as the rasteriser would evaluate it.
SurfaceData objectSurface(int object, ShapePoint point, vec3 positionWS,
                          vec3 normalWS) {
  SurfaceData s = objectMaterial(object);
  s.position = positionWS;
  s.normal = normalWS;
  s.uv = point.uv;
  s.baseColor *= point.color;
  surfaceTiles = mat2x4(objectRow(object, ROW_MAPS),
                        objectRow(object, ROW_MAPS + 1));
  surfaceMapping = vec3(objectRow(object, ROW_ALPHA).zw,
                        objectRow(object, ROW_EMISSION).w > 1.0);
  evaluateSurface(s);
  return s;
}

// The frame to shade in. `side` is 1 on the front, and -1 on the back.
mat3 shadingFrameAt(Ray ray, int object, SurfaceData s, mat2x3 dP, mat2 dUv,
                    float side) {
  vec3 n = s.normal;
  vec3 tangent = vec3(0.0);
  if (hasMaps(object) || s.anisotropic > 0.0) {
    mat3 uvFrame = tangentFrameFromUv(n, dP, dUv);
    float rotation = 2.0 * PI * s.anisotropyRotation;
    n = normalize(uvFrame * s.mapNormalTS);
    tangent = uvFrame * vec3(cos(rotation), sin(rotation), 0.0);
  }

  // A smoothed or mapped normal can face away from the ray. Lean it back until
  // the ray sees it.
  n *= side;
  n = normalize(n - ray.direction * max(dot(n, ray.direction) + 0.01, 0.0));
  return tangentFrameAlong(n, tangent);
}

Interaction interactionAt(Ray ray, Hit hit) {
  // Find the point from the shape: far from its origin a ray has lost digits.
  mat4x3 toWorld = mat4x3(1.0);
  if (HAS_BODIES) toWorld = objectMatrix(hit.object, ROW_MATRIX);
  mat3 rotation = mat3(toWorld) / length(toWorld[0]);
  ShapePoint point;
  if (HAS_BODIES && hit.triangle == SPHERE) {
    vec3 fromCentre = ray.origin - toWorld[3] + hit.distance * ray.direction;
    point = pointOnSphere(normalize(fromCentre * rotation));
  } else {
    point = pointOnTriangle(hit.triangle, hit.along);
  }

  // The winding says which side is the front, whatever the normals say.
  vec3 front = normalize(rotation * point.geometricNormalOS);
  vec3 n = rotation * point.normalOS;
  n = dot(n, front) == 0.0 ? front : normalize(n) * sign(dot(n, front));
  vec3 positionWS = toWorld * vec4(point.positionOS, 1.0);
  SurfaceData s = objectSurface(hit.object, point, positionWS, n);

  // Both sides reflect, and only the front emits.
  float side = dot(front, ray.direction) < 0.0 ? 1.0 : -1.0;
  s.emission *= max(side, 0.0);

  // From inside glass, what lies beyond the surface is air.
  if (side < 0.0 && !s.isThin) s.ior = 1.0 / s.ior;
  if (side < 0.0 || s.isThin) s.absorption = vec3(0.0);

  mat3 frame =
      shadingFrameAt(ray, hit.object, s, rotation * point.dP, point.dUv, side);
  vec3 woTS = -ray.direction * frame;
  return Interaction(hit, s, point.positionOS, side * front, frame, woTS,
                     side > 0.0);
}

// A smoothed normal can put a direction on the wrong side of the true surface.
bool leaksThrough(Interaction x, vec3 wiTS, vec3 wiWS) {
  return !(wiTS.z * dot(wiWS, x.geometricNormalWS) > 0.0);
}

// A point just off the surface, so that rounding cannot make a ray from it hit
// that surface again.
vec3 offsetRayOrigin(Interaction x) {
  float epsilon = 1e-5 * sceneSize + 1e-6 * max3(abs(x.surface.position));
  return x.surface.position + epsilon * x.geometricNormalWS;
}

// A ray that passes into glass starts on the far side.
Ray spawnRay(Interaction x, vec3 directionWS) {
  if (HAS_GLASS == 1 && dot(directionWS, x.geometricNormalWS) < 0.0) {
    x.geometricNormalWS = -x.geometricNormalWS;
  }
  return Ray(offsetRayOrigin(x), directionWS);
}
