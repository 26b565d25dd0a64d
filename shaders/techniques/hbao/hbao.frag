// The released shader, as it is.
#include "screen_space/hbao.frag"
