// The volume of voxels, and the atlas that it is drawn in: its slices side by side, eight to a row.
uniform int voxelCount;    // Along each side of the volume.
uniform float voxelSize;   // In metres.
uniform vec3 volumeCorner; // The corner with the least x, y and z.

const int ATLAS_COLUMNS = 8;

// A position in voxels, from 0 to voxelCount.
vec3 toVoxels(vec3 position) {
  return (position - volumeCorner) / voxelSize;
}

// The pixel of the atlas that holds a voxel.
ivec2 atlasPixel(ivec3 voxel) {
  return voxel.xy + voxelCount * ivec2(voxel.z % ATLAS_COLUMNS, voxel.z / ATLAS_COLUMNS);
}

// The texel of a volume that a pixel of its atlas holds.
ivec3 atlasTexel(ivec2 pixel, ivec2 sliceSize) {
  ivec2 tile = pixel / sliceSize;
  return ivec3(pixel - tile * sliceSize, tile.y * ATLAS_COLUMNS + tile.x);
}
