// The released shader, as it is.
#include "bloom/bright.frag"
