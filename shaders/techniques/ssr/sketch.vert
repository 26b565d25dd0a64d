// The released shader, as it is.
#include "reflection/ssr_sketch.vert"
