// What Tumblebox tells every shader about the frame.
uniform vec2 resolution;   // The size in pixels of what this pass draws into.
uniform vec2 frameSize;    // The size in pixels of the whole frame.
uniform float time;        // Simulated seconds since the document was loaded.
uniform float timeStep;    // Simulated seconds since the frame before: the time that velocity spans.
uniform int frameIndex;    // Frames since the document was loaded.
uniform int historyLength; // Frames since the previous-frame buffers were reset. At 0 they hold zeros.
uniform bool isStill;      // True while paused: this frame shows the same instant as the one before.
