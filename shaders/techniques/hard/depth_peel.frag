// The released shader, as it is.
#include "shadow/peel.frag"
