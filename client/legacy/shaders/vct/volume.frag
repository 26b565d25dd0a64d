// The volume: turns each voxel's sums into a colour and an opacity. The result is copied into `voxels`.
uniform sampler2D voxelSums;

out vec4 voxel;

void main() {
  vec4 sums = texelFetch(voxelSums, ivec2(gl_FragCoord.xy), 0);
  vec3 radiance = sums.rgb / max(sums.a, 1e-6);

  // One voxel face of surface is enough to fill it.
  float opacity = min(sums.a, 1.0);

  // Multiplied by opacity, colours can be filtered without empty voxels darkening their neighbours.
  voxel = vec4(radiance * opacity, opacity);
}
