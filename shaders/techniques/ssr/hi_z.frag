// The released shader, as it is.
#include "reflection/pyramid.frag"
