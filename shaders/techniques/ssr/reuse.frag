// The released shader, as it is.
#include "reflection/reuse.frag"
