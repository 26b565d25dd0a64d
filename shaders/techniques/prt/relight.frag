// The released shader, as it is.
#include "prt/relight.frag"
