// Voxelising, vertex stage. WebGL2 cannot scatter triangles into a volume, so every mesh arrives as
// points half a voxel apart. Each point is lit, and sent to the pixel of the atlas that holds its voxel.
#include "lib/frame.glsl"
#include "lib/instance.glsl"
#include "lib/surface.glsl"
#include "shadow/views.glsl"
#include "vct/probes.glsl"

uniform sampler2DShadow shadowMap;
uniform sampler2D probesBefore; // @previous probes

in float vertexArea;    // The patch of surface that this point stands for, in the object's own space.
in vec3 vertexColor;    // Multiplies the albedo.
in vec4 materialFinish; // w is the share of the surface that is buried in other objects.

flat out vec3 pointRadiance;
flat out vec3 pointNormal;
flat out float pointArea; // In voxel faces.

// A level of a map as coarse as the points are.
vec3 readCoarsely(sampler2D map) {
  return textureLod(map, vertexUv, log2(float(textureSize(map, 0).x) / float(voxelCount))).rgb;
}

void main() {
  vec3 position = (model * vec4(vertexPosition, 1.0)).xyz;
  pointNormal = normalize(mat3(model) * vertexNormal);
  pointArea = vertexArea * square(length(model[0].xyz) / voxelSize) * (1.0 - materialFinish.w);

  // Light the point, with one shadow tap for each light.
  vec3 irradiance = vec3(0.0);
  for (int light = 0; light < lightCount; light++) {
    vec3 place = shadowPlace(light, position + 0.5 * voxelSize * pointNormal);
    float visibility = texture(shadowMap, place);
    irradiance += visibility * lightIrradiance(light, position, pointNormal);
  }

  // Add the last frame's bounced light, so that each frame adds a bounce. White would never settle.
  vec3 albedo = materialAlbedo * vertexColor * readCoarsely(albedoMap);
  pointRadiance = albedo / PI * irradiance;
  pointRadiance += min(albedo, 0.95) * probeLight(probesBefore, toVoxels(position), pointNormal);

  // Add what it emits, except on a light: that is direct, and must be counted only once.
  pointRadiance += materialEmission.rgb * readCoarsely(emissionMap) * (1.0 - materialEmission.w);
  pointRadiance = min(pointRadiance, 10000.0);

  // A wall lies just between two voxels. A nudge puts all of it in the one behind.
  ivec3 voxel = ivec3(floor(toVoxels(position) - 0.01 * pointNormal));
  bool isInVolume = voxel == clamp(voxel, 0, voxelCount - 1);
  gl_Position = vec4(2.0 * (vec2(atlasPixel(voxel)) + 0.5) / resolution - 1.0, isInVolume ? 0.0 : 2.0, 1.0);
  gl_PointSize = 1.0;
}
