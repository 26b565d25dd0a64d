// What the scene has. The page defines these, so that the compiler can leave out what no ray will need.
#ifndef HAS_BODIES
#define HAS_BODIES true // Objects that can move, and exact spheres.
#define HAS_MAPS true
#define HAS_SKY true
#endif
