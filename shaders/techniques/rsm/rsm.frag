// The released shader, as it is.
#include "rsm/rsm.frag"
