// The released shader, as it is.
#include "shadow/hard.frag"
