// The released shader, as it is.
#include "vct/chains.frag"
