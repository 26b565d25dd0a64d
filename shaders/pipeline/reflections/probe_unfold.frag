// The released shader, as it is.
#include "reflection/unfold.frag"
