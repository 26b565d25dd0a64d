// The released shader, as it is.
#include "shadow/pcss_sketch.vert"
