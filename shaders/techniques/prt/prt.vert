// The released shader, as it is.
#include "prt/prt.vert"
