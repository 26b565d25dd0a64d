// The released shader, as it is.
#include "path/firstHit.frag"
