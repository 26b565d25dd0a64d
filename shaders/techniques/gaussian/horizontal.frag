// The released shader, as it is.
#include "bloom/across.frag"
