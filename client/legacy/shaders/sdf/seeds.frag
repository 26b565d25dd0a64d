// Keeps one point of surface in each cell that has any. See seeds.vert.
flat in vec3 fromCentre;

out vec4 surfaceSeeds; // @view signed @baked From a cell's centre to a surface in it. Alpha is 0 without one.

void main() {
  surfaceSeeds = vec4(fromCentre, 1.0);
}
