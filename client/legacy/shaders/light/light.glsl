// What both lighting passes can be told to leave out.
uniform float direct;  // @param 1 [0, 2] Scales the lamp's direct light. 1 is physical; 0 leaves the bounce.
uniform float bounced; // @param 1 [0, 4] Scales the indirect light. 1 is physical; more shows the bleeding.
