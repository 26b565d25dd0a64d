// What the scene holds, and what is switched on. Tumblebox defines these for
// its own passes, so that the compiler can leave out the rest.
#ifndef LAMBERT_ONLY
#define LAMBERT_ONLY 0 // Surfaces are matte, single-sided, and have one map.
#endif
#ifndef HAS_LAYERS
#define HAS_LAYERS 0 // The G-buffer has all of Disney's parameters.
#endif
#ifndef HAS_KULLA_CONTY
#define HAS_KULLA_CONTY 0 // Multiple scattering between facets is added.
#endif
#ifndef HAS_PROBE
#define HAS_PROBE 0 // The scene has a reflection probe or a planar mirror.
#endif
#ifndef HAS_GLOSSY_TRANSFER
#define HAS_GLOSSY_TRANSFER 0 // A technique writes the buffer glossyLight.
#endif
