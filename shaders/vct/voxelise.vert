// Voxelising, vertex stage. WebGL2 cannot scatter triangles into a volume, so every mesh arrives as
// points half a voxel apart. Each point is lit, and sent to the pixel of the atlas that holds its voxel.
#include "lib/frame.glsl"
#include "lib/instance.glsl"
#include "lib/light.glsl"
#include "lib/material.glsl"
#include "vct/atlas.glsl"

uniform sampler2DShadow shadowMap;

in float vertexArea; // The patch of surface that this point stands for, in the object's own space.

flat out vec3 pointRadiance;
flat out vec3 pointNormal;
flat out float pointArea; // In voxel faces.

void main() {
  vec3 position = (model * vec4(vertexPosition, 1.0)).xyz;
  pointNormal = normalize(mat3(model) * vertexNormal);
  pointArea = vertexArea * square(length(model[0].xyz) / voxelSize);

  // Light the point, with one shadow tap and a level of the map as coarse as the points are.
  float mapLevel = log2(float(textureSize(albedoMap, 0).x) / float(voxelCount));
  vec3 albedo = materialAlbedo * textureLod(albedoMap, vertexUv, mapLevel).rgb;
  float visibility = textureLod(shadowMap, shadowCoordinates(position + 0.5 * voxelSize * pointNormal), 0.0);
  pointRadiance = albedo / PI * lampIrradiance(position, pointNormal) * visibility;

  // Add what it emits, except on the lamp: that light is direct, and must be counted only once.
  pointRadiance += materialEmission.rgb * (1.0 - materialEmission.w);

  // A wall lies just between two voxels. A nudge puts all of it in the one behind.
  ivec3 voxel = ivec3(floor(toVoxels(position) - 0.01 * pointNormal));
  voxel = clamp(voxel, 0, voxelCount - 1);
  gl_Position = vec4(2.0 * (vec2(atlasPixel(voxel)) + 0.5) / resolution - 1.0, 0.0, 1.0);
  gl_PointSize = 1.0;
}
