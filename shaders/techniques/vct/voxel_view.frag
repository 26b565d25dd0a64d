// The released shader, as it is.
#include "vct/voxelView.frag"
