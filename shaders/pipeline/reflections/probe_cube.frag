// The released shader, as it is.
#include "reflection/cube.frag"
