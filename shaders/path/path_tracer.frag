// The released shader, as it is.
#include "path/path.frag"
