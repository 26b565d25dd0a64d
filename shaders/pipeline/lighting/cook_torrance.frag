// The released shader, as it is.
#include "light/cook_torrance.frag"
