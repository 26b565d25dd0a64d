// The pixel that a technique's drawing explains.
#include "lib/frame.glsl"

uniform vec2 at; // @param (0.5, 0.3) [0, 1] Where the drawing starts. Inspect (I) and click to move it.

ivec2 sketchedPixel() {
  return ivec2(min(at * frameSize, frameSize - 1.0));
}
