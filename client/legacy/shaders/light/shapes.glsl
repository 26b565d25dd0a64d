// Tells lights apart by shape, so that the compiler can drop the code for shapes that a scene lacks.
uniform int shapesInUse; // A bit for each shape that any light has.

bool isShape(int shape, int wanted) {
  return shapesInUse == 1 << wanted || ((shapesInUse >> wanted & 1) == 1 && shape == wanted);
}
