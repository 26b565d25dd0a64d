// The released shader, as it is.
#include "lpv/propagate.frag"
