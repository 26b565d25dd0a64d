// The released shader, as it is.
#include "sdf/flood.frag"
