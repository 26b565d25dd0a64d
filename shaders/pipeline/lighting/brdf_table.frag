// The released shader, as it is.
#include "brdf/table.frag"
