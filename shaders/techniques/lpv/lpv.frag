// The released shader, as it is.
#include "lpv/lpv.frag"
