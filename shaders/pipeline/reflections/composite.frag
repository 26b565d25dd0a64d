// The released shader, as it is.
#include "reflection/combine.frag"
