// The released shader, as it is.
#include "shadow/pcf.frag"
