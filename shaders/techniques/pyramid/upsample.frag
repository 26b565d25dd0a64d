// The released shader, as it is.
#include "bloom/upsample.frag"
