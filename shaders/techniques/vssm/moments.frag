// The released shader, as it is.
#include "shadow/variance_moments.frag"
