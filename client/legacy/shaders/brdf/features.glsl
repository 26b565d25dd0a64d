// What the page has switched on. It defines these, so that the compiler can leave out the rest.
#ifndef HAS_KULLA_CONTY
#define HAS_KULLA_CONTY 0
#endif
#ifndef HAS_LAYERS
#define HAS_LAYERS 0 // The G-buffer has all of Disney's parameters.
#endif
#ifndef HAS_PROBE
#define HAS_PROBE 0
#endif
#ifndef HAS_GLOSSY_TRANSFER
#define HAS_GLOSSY_TRANSFER 0
#endif
