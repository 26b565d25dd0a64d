// The released shader, as it is.
#include "vct/cones.frag"
