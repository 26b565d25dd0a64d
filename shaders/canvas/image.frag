// The canvas takes a Shadertoy shader as it is: paste one over this. Bind its channels above the editor.
// This one sphere-traces a tumbler (Hart 1996). Drag in the picture to walk round it.

// The distance to a toy that rocks on the plane y = 0: two spheres, blended.
float toy(vec3 p) {
  float lean = 0.45 * sin(2.0 * iTime);
  vec3 base = vec3(0.6 * lean, 0.6, 0.0);
  float body = distance(p, base) - 0.6;
  float head = distance(p, base + 0.8 * vec3(sin(lean), cos(lean), 0.0)) - 0.32;
  float overlap = max(0.4 - abs(body - head), 0.0);
  return min(body, head) - overlap * overlap / 1.6;
}

float scene(vec3 p) {
  return min(toy(p), p.y);
}

vec3 normalAt(vec3 p) {
  vec2 e = vec2(0.001, 0.0);
  return normalize(vec3(scene(p + e.xyy), scene(p + e.yxy), scene(p + e.yyx)) - scene(p));
}

// The nearer a ray to the sun passes the toy, the deeper the shadow.
float sunlight(vec3 p, vec3 sun) {
  float light = 1.0;
  for (float t = 0.05; t < 3.0 && light > 0.01; t += 0.06) light = min(light, 6.0 * toy(p + t * sun) / t);
  return smoothstep(0.0, 1.0, light);
}

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
  // A camera that looks at the toy.
  float around = 6.0 * iMouse.x / iResolution.x;
  vec3 eye = vec3(3.6 * sin(around), 1.5, 3.6 * cos(around));
  vec3 forward = normalize(vec3(0.0, 0.75, 0.0) - eye);
  vec3 right = normalize(cross(forward, vec3(0, 1, 0)));
  vec2 onScreen = (fragCoord - 0.5 * iResolution.xy) / iResolution.y;
  vec3 ray = normalize(1.3 * forward + onScreen.x * right + onScreen.y * cross(right, forward));

  // Step along the ray by the distance to the nearest surface, which can never overshoot.
  float t = 0.0;
  for (int i = 0; i < 120 && t < 30.0; i++) {
    float clearance = scene(eye + t * ray);
    if (clearance < 0.0005 * t) break;
    t += clearance;
  }

  // Light it with the sun and the sky, and fade it into the haze.
  vec3 p = eye + t * ray;
  vec3 n = normalAt(p);
  vec3 sun = normalize(vec3(0.6, 0.7, 0.4));
  vec3 sky = mix(vec3(0.75, 0.78, 0.82), vec3(0.3, 0.5, 0.85), clamp(3.0 * ray.y, 0.0, 1.0));
  float tile = mod(floor(p.x) + floor(p.z), 2.0);
  vec3 albedo = toy(p) < p.y ? vec3(0.63, 0.065, 0.05) : vec3(0.4 + 0.08 * tile);
  float openness = 0.3 + 0.7 * smoothstep(-0.3, 0.3, scene(p + 0.3 * n));
  vec3 light = vec3(1.3, 1.15, 0.95) * max(dot(n, sun), 0.0) * sunlight(p, sun);
  light += vec3(0.25, 0.3, 0.4) * openness;
  vec3 color = mix(albedo * light, sky, smoothstep(3.0, 18.0, t));
  fragColor = vec4(pow(color, vec3(1.0 / 2.2)), 1.0);
}
