// The released shader, as it is.
#include "brdf/plot.frag"
