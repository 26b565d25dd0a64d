// The released shader, as it is.
#include "vct/glossy.frag"
