// The released shader, as it is.
#include "sdf/sdf.frag"
