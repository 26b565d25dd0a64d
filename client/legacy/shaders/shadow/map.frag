// Shadow map: only depth is kept, and the GPU writes that by itself. See map.vert for the lamp's view.
void main() {}
