// The released shader, as it is.
#include "bloom/downsample.frag"
