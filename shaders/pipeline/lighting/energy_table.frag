// The released shader, as it is.
#include "brdf/energy.frag"
