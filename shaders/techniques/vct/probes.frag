// The released shader, as it is.
#include "vct/probes.frag"
