// The released shader, as it is.
#include "vct/voxelise.vert"
