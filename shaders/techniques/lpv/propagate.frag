// Propagation (Kaplanyan and Dachsbacher 2010): in each step, a cell gathers
// what its six neighbours send toward it. The paper also keeps a volume of
// blockers. This grid has none, so light passes through walls.
//
// A mat3x4 holds a cell's SH coefficients: a column each for red, green, blue.
#include "techniques/lpv/grid.glsl"

uniform sampler2D injectedRed;
uniform sampler2D injectedGreen;
uniform sampler2D injectedBlue;
uniform sampler2D red; // These three are the result of the step before.
uniform sampler2D green;
uniform sampler2D blue;
uniform bool isFirst; // There has been none.

out vec4 lpvRed;   // @baked The red light in each cell, after all steps.
out vec4 lpvGreen; // @baked The same for green.
out vec4 lpvBlue;  // @baked The same for blue.

// Δω, for a cell's faces as seen from the centre of its neighbour.
const float FAR_FACE_SOLID_ANGLE = 0.400670;
const float SIDE_FACE_SOLID_ANGLE = 0.423431;

mat3x4 fetchCell(sampler2D r, sampler2D g, sampler2D b, ivec2 pixel) {
  return mat3x4(texelFetch(r, pixel, 0), texelFetch(g, pixel, 0),
                texelFetch(b, pixel, 0));
}

// A face that lies in the direction ω, and fills the solid angle Δω, receives
//
//   Φ  =  Δω L(ω)
//
// Reprojection: that flux shines on as a cosine lobe round the face's normal.
mat3x4 reproject(mat3x4 source, vec3 omega, float solidAngle, vec3 faceNormal) {
  vec3 flux = solidAngle * shBasis(omega) * source;
  return outerProduct(shCosineLobe(faceNormal) / PI, flux);
}

// The light that enters a cell along `direction`, from the neighbour behind.
// It reaches five faces: the far one, and four at the sides.
mat3x4 gatherNeighbour(ivec3 cell, vec3 direction) {
  ivec3 neighbour = cell - ivec3(direction);
  if (isFirst || !isInCube(neighbour, lpvCount)) return mat3x4(0.0);
  mat3x4 source = fetchCell(red, green, blue, slicePixel(neighbour, lpvCount));

  mat3x4 sum = reproject(source, direction, FAR_FACE_SOLID_ANGLE, direction);
  for (int face = 0; face < 4; face++) {
    vec3 axis = face % 2 == 0 ? direction.yzx : direction.zxy;
    vec3 faceNormal = (face < 2 ? 1.0 : -1.0) * axis;
    vec3 omega = normalize(2.0 * direction + faceNormal);
    sum += reproject(source, omega, SIDE_FACE_SOLID_ANGLE, faceNormal);
  }
  return sum;
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  ivec3 cell = sliceCell(pixel, lpvCount);

  // The surfaces keep shining, so after k steps the grid holds all light that
  // has travelled k cells or fewer.
  mat3x4 sum = fetchCell(injectedRed, injectedGreen, injectedBlue, pixel);
  for (int axis = 0; axis < 3; axis++) {
    vec3 direction = mat3(1.0)[axis];
    sum += gatherNeighbour(cell, direction) + gatherNeighbour(cell, -direction);
  }
  lpvRed = sum[0];
  lpvGreen = sum[1];
  lpvBlue = sum[2];
}
