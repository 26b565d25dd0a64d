// The released shader, as it is.
#include "sdf/seeds.frag"
