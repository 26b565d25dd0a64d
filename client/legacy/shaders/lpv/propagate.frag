// One step of a light propagation volume (Kaplanyan and Dachsbacher 2010): each cell takes what its six
// neighbours send toward it. The grid knows nothing of walls, so light passes through them.
#include "lpv/grid.glsl"

uniform sampler2D injectedRed;
uniform sampler2D injectedGreen;
uniform sampler2D injectedBlue;
uniform sampler2D red; // These three are the result of the step before.
uniform sampler2D green;
uniform sampler2D blue;
uniform bool isFirst;  // There has been none.

layout(location = 0) out vec4 lpvRed;   // @baked The red light in each cell, after all steps.
layout(location = 1) out vec4 lpvGreen; // @baked The same for green.
layout(location = 2) out vec4 lpvBlue;  // @baked The same for blue.

// The solid angles of a cell's far face and of each side face, from the centre of the cell before it.
const float FAR_FACE = 0.400670, SIDE_FACE = 0.423431;

// The flux that reaches a face shines on, as if from a Lambertian surface that looks the same way.
mat3x4 throughFace(mat3x4 light, vec3 toFace, float solidAngle, vec3 faceNormal) {
  return outerProduct(cosineLobe(faceNormal) / PI, solidAngle * harmonics(toFace) * light);
}

mat3x4 fromNeighbour(ivec3 cell, vec3 way) {
  if (isFirst || !isInCube(cell - ivec3(way), lpvCount)) return mat3x4(0.0);
  ivec2 pixel = slicePixel(cell - ivec3(way), lpvCount);
  mat3x4 light = mat3x4(texelFetch(red, pixel, 0), texelFetch(green, pixel, 0), texelFetch(blue, pixel, 0));

  mat3x4 sum = throughFace(light, way, FAR_FACE, way);
  for (int face = 0; face < 4; face++) {
    vec3 side = (face < 2 ? 1.0 : -1.0) * (face % 2 == 0 ? way.yzx : way.zxy);
    sum += throughFace(light, normalize(2.0 * way + side), SIDE_FACE, side);
  }
  return sum;
}

void main() {
  // The surfaces keep shining, so after n steps the grid holds all light that has gone n cells or fewer.
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  mat3x4 light = mat3x4(texelFetch(injectedRed, pixel, 0), texelFetch(injectedGreen, pixel, 0),
                        texelFetch(injectedBlue, pixel, 0));
  ivec3 cell = sliceCell(pixel, lpvCount);
  for (int axis = 0; axis < 3; axis++) {
    vec3 way = mat3(1.0)[axis];
    light += fromNeighbour(cell, way) + fromNeighbour(cell, -way);
  }
  lpvRed = light[0];
  lpvGreen = light[1];
  lpvBlue = light[2];
}
