// The released shader, as it is.
#include "environment/prefilter.frag"
