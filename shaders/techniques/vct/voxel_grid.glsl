// The cube of voxels round the scene. A pass cannot draw into all of a 3D
// texture at once, so it draws an atlas of slices: see lib/slices.glsl.
//
// GS is grid space: in voxels, from 0 to voxelCount along each axis.
uniform int voxelCount;    // Along each side of the volume.
uniform float voxelSize;   // The side of one voxel, in the world.
uniform vec3 volumeCorner; // The corner with the least x, y and z.

vec3 toGridSpace(vec3 positionWS) {
  return (positionWS - volumeCorner) / voxelSize;
}

// Voxels along each side at a mip level. Level 0 is the volume itself.
int sideAt(int level) {
  return voxelCount >> level;
}
