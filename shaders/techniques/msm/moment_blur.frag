// The released shader, as it is.
#include "shadow/momentBlur.frag"
