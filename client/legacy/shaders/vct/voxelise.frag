// Voxelising: blending adds up the points in each voxel. Weighting them by area makes a voxel fill
// gradually as a surface moves into it, where writing them over each other would flicker.
flat in vec3 pointRadiance;
flat in vec3 pointNormal;
flat in float pointArea;

layout(location = 0) out vec4 voxelSums;     // Radiance times area, and in alpha the area.
layout(location = 1) out vec4 coverPositive; // How much of the voxel blocks a ray along +x, +y and +z.
layout(location = 2) out vec4 coverNegative; // The same along -x, -y and -z.
layout(location = 3) out vec4 shining;       // @view signed Brightness times normal: where light goes.

void main() {
  voxelSums = pointArea * vec4(pointRadiance, 1.0);

  // A ray meets only surfaces that face it, and sees each foreshortened by a cosine.
  coverPositive = vec4(pointArea * max(-pointNormal, 0.0), 0.0);
  coverNegative = vec4(pointArea * max(pointNormal, 0.0), 0.0);
  shining = vec4(pointArea * dot(pointRadiance, vec3(1.0)) * pointNormal, 0.0);
}
