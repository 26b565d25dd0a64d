// The released shader, as it is.
#include "lpv/inject.vert"
