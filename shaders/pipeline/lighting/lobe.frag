// The released shader, as it is.
#include "brdf/lobe.frag"
