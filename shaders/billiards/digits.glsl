// The ten digits, as the distance to a pen's path. Each is 2 high and a little over 1 wide, round the origin.
float stroke(vec2 p, vec2 from, vec2 to) {
  float along = clamp(dot(p - from, to - from) / dot(to - from, to - from), 0.0, 1.0);
  return distance(p, mix(from, to, along));
}

// Counter-clockwise, between two angles in degrees, round a centre at this height.
float bow(vec2 p, float height, float radius, float from, float to) {
  p.y -= height;
  float middle = 0.5 * (from + to), reach = 0.5 * (to - from);
  float turn = mod(degrees(atan(p.y, p.x + 1e-9)) - middle + 180.0, 360.0) - 180.0;
  float angle = radians(middle + clamp(turn, -reach, reach));
  return distance(p, radius * vec2(cos(angle), sin(angle)));
}

float digit(int which, vec2 p) {
  // A 9 is a 6 upside down.
  if (which == 9) p = -p;
  switch (which) {
    case 0: return abs(length(vec2(p.x, max(abs(p.y) - 0.48, 0.0))) - 0.52);
    case 1: return min(stroke(p, vec2(0.15, -1), vec2(0.15, 1)), stroke(p, vec2(0.15, 1), vec2(-0.3, 0.66)));
    case 2: return min(min(bow(p, 0.48, 0.52, -40.0, 165.0), stroke(p, vec2(0.4, 0.15), vec2(-0.5, -1))),
                       stroke(p, vec2(-0.5, -1), vec2(0.55, -1)));
    case 3: return min(bow(p, 0.53, 0.47, -90.0, 160.0), bow(p, -0.47, 0.53, -165.0, 90.0));
    case 4: return min(min(stroke(p, vec2(0.3, -1), vec2(0.3, 1)),
                           stroke(p, vec2(0.3, 1), vec2(-0.6, -0.45))),
                       stroke(p, vec2(-0.6, -0.45), vec2(0.6, -0.45)));
    case 5: return min(min(stroke(p, vec2(0.5, 1), vec2(-0.3, 1)),
                           stroke(p, vec2(-0.3, 1), vec2(-0.4, 0.05))),
                       bow(p, -0.4, 0.6, -150.0, 132.0));
    case 7: return min(stroke(p, vec2(-0.55, 1), vec2(0.55, 1)), stroke(p, vec2(0.55, 1), vec2(-0.15, -1)));
    case 8: return min(bow(p, 0.54, 0.46, 0.0, 360.0), bow(p, -0.46, 0.54, 0.0, 360.0));
    default: return min(bow(p, -0.44, 0.56, 0.0, 360.0), stroke(p, vec2(-0.48, -0.15), vec2(0.2, 1)));
  }
}
