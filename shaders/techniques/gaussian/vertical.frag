// The released shader, as it is.
#include "bloom/upward.frag"
