// Keeps one point of surface in each cell that has any. See seeds.vert.
flat in vec3 offsetGS;

// @view signed @baked From a cell's centre to a surface in it. Alpha is 0
// without one.
out vec4 surfaceSeeds;

void main() {
  surfaceSeeds = vec4(offsetGS, 1.0);
}
