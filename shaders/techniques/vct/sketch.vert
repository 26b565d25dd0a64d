// The released shader, as it is.
#include "vct/cones_sketch.vert"
