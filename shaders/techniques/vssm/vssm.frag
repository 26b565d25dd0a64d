// The released shader, as it is.
#include "shadow/vssm.frag"
