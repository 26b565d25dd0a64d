// The released shader, as it is.
#include "reflection/mirror.frag"
