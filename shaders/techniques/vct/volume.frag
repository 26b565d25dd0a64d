// The released shader, as it is.
#include "vct/volume.frag"
