// Finds what a ray hits, by walking a hierarchy of boxes with a stack (Aila and Laine 2009). It has two
// levels: one tree over the objects that move, and one for each mesh, in that mesh's own space.
#include "path/intersect.glsl"
#include "path/stack.glsl"
#include "path/tables.glsl"

struct Hit {
  float distance; // Still the limit, if there was no hit.
  int object;     // NOTHING if there was none.
  int triangle;   // Or SPHERE.
  vec2 along;     // How far along the triangle's two edges.
};

const int NOTHING = -1, FIXED = -2;

int nodesVisited = 0;

// Tests both children of a node. Returns those that the ray enters, the nearer first, and DONE for the rest.
ivec2 visit(mat4 node, vec3 origin, vec3 perDirection, float limit) {
  nodesVisited++;
  float left = enterBox(origin, perDirection, node[0].xyz, node[1].xyz, limit);
  float right = enterBox(origin, perDirection, node[2].xyz, node[3].xyz, limit);
  ivec2 links = ivec2(left < FAR ? int(node[0].w) : DONE, right < FAR ? int(node[2].w) : DONE);
  return right < left ? links.yx : links;
}

// 1 / direction, without the infinities that turn into NaN.
vec3 perDirectionOf(Ray ray) {
  return 1.0 / mix(ray.direction, vec3(1e-18), lessThan(abs(ray.direction), vec3(1e-18)));
}

// Shortens `hit` if the mesh has a nearer triangle. For a shadow, any one will do.
void walkMesh(Ray ray, int root, int object, bool isShadow, inout Hit hit) {
  vec3 perDirection = perDirectionOf(ray);
  Stack stack = EMPTY;
  vec2 texel = texelOf(meshRecords);
  int link = root;
  while (link != DONE) {
    // A link of 0 or more is a node. A leaf's is negative, and holds its first triangle and how many follow.
    // Neighbouring pixels run in step, so it pays to read either kind with the same instructions.
    int remaining = ~link & 3, triangle = (~link >> 2) + remaining;
    mat4 record = fetchRecord(meshRecords, texel, link >= 0 ? link : triangle);
    if (link >= 0) {
      // Go on with the nearer child, and leave the other for later.
      ivec2 children = visit(record, ray.origin, perDirection, hit.distance);
      if (children.y != DONE) push(stack, children.y);
      link = children.x;
    } else {
      // Test the leaf's last triangle, and count down.
      vec3 found = meetTriangle(ray, record[0].xyz, record[1].xyz, record[2].xyz);
      link = remaining > 0 ? link + 1 : DONE;
      if (found.z < hit.distance) {
        hit = Hit(found.z, object, triangle, found.xy);
        if (isShadow) break;
      }
    }
    if (link == DONE) link = pop(stack);
  }
}

// Takes the ray into an object's space. Its direction is scaled too, so distances stay those of the world.
void meetObject(Ray ray, int object, bool isShadow, inout Hit hit) {
  mat4x3 matrix = objectMatrix(object, ROW_MATRIX);
  mat3 toObject = transpose(mat3(matrix)) / dot(matrix[0], matrix[0]);
  Ray local = Ray(toObject * (ray.origin - matrix[3]), toObject * ray.direction);
  int root = int(objectRow(object, ROW_ROOT).x);
  if (root == SPHERE) {
    float distance = meetSphere(local);
    if (distance < hit.distance) hit = Hit(distance, object, SPHERE, vec2(0.0));
  } else {
    walkMesh(local, root, object, isShadow, hit);
  }
}

// The same walk over the upper tree, whose leaves are objects.
void walkObjects(Ray ray, bool isShadow, inout Hit hit) {
  vec3 perDirection = perDirectionOf(ray);
  Stack stack = EMPTY;
  vec2 texel = texelOf(objectNodes);
  int link = 0;
  while (link != DONE && !(isShadow && hit.object != NOTHING)) {
    if (link >= 0) {
      ivec2 children = visit(fetchRecord(objectNodes, texel, link), ray.origin, perDirection, hit.distance);
      if (children.y != DONE) push(stack, children.y);
      link = children.x;
    } else {
      meetObject(ray, ~link >> 2, isShadow, hit);
      link = DONE;
    }
    if (link == DONE) link = pop(stack);
  }
}

// All that never moves is one mesh, already in the world.
Hit walk(Ray ray, float limit, bool isShadow) {
  Hit hit = Hit(limit, NOTHING, 0, vec2(0.0));
  walkMesh(ray, 0, FIXED, isShadow, hit);
  if (HAS_BODIES && textureSize(objectNodes, 0).x > 1) walkObjects(ray, isShadow, hit);
  return hit;
}

// The nearest surface along a ray.
Hit trace(Ray ray) {
  Hit hit = walk(ray, 0.5 * FAR, false);
  if (hit.object == FIXED) hit.object = int(fetch(meshRecords, 4 * hit.triangle + 3).x);
  return hit;
}

// Whether anything lies on the ray within `limit`.
bool isBlocked(Ray ray, float limit) {
  return walk(ray, limit, true).object != NOTHING;
}
