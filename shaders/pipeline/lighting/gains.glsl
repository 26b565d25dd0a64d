// What the lighting can be told to leave out.

// @group light

// @param 1 [0, 2] Scales direct light. 1 is physical; 0 leaves the bounce.
uniform float direct;
// @param 1 [0, 4] Scales indirect light. 1 is physical; more shows bleeding.
uniform float bounced;
