// The released shader, as it is.
#include "shadow/msm.frag"
