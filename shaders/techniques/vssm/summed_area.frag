// The released shader, as it is.
#include "shadow/summed_area.frag"
