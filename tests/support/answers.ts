/** For each exercise, bodies of its function: right ones that are not the solution, and mistakes that students make. */

const shadowTest = (bias) => `
  vec3 p = shadowPlace(r.light, r.position);
  float nearest = shadowDistance(textureLod(firstDepth, p.xy, 0.0).r);
  return shadowDistance(p.z) > nearest + ${bias} ? 0.0 : 1.0;`;

const grid = (offset) => `
  float sum = 0.0;
  for (int i = 0; i < taps * taps; i++) {
    vec2 cell = vec2(i % taps, i / taps);
    sum += tap(centre, ${offset} / vec2(textureSize(shadowMap, 0)));
  }
  return sum / float(taps * taps);`;

const search = (divisor) => `
  float reach = searchShare(r, radians(widest)), total = 0.0, count = 0.0;
  for (int i = 0; i < searchTaps; i++) {
    vec2 spot = toDisc(vec2((float(i) + 0.5) / float(searchTaps), fract(turn + 0.381966 * float(i))));
    vec3 p = shadowPlace(r.light, onReceiver(r, onTheWay(r, spot, reach)));
    float z = textureLod(shadowDepths, p.xy, 0.0).r;
    if (z < p.z) { total += 1.0 - shadowDistance(z) / shadowDistance(p.z); count += 1.0; }
  }
  return count == 0.0 ? 0.0 : total / ${divisor};`;

const product = (terms, light) => `
  vec3 sum = vec3(0.0);
  for (int i = ${terms} - 1; i >= 0; i--) sum += entryOf(turnedHarmonics, i).${light} * transferOf(transfer, row, i);
  return sum;`;

const walk = (direction, hit) => `
  position += pixelWidth(position) * n;
  March m = March(toScreen(position), 0, 0, false);
  for (; m.steps < mostSteps && !m.hasHit; m.steps++) {
    m.point = toScreen(position + 0.005 * float(m.steps + 1) * ${direction});
    if (!isOnScreen(m.point)) break;
    float behind = depthBehind(m.point);
    m.hasHit = ${hit};
  }
  return m;`;

const ggx = (alpha2, power) => `
  float a2 = ${alpha2};
  return a2 / (PI * pow(h.z * h.z * (a2 - 1.0) + 1.0, ${power}));`;

const lostLight = (tint, divisor) => `
  float lost = reflectanceAt(0.5, roughness).w;
  if (lost < 1e-4) return vec3(0.0);
  return ${tint} * reflectanceAt(l.z, roughness).z * reflectanceAt(v.z, roughness).z / (${divisor});`;

export const ANSWERS = {
  "exercise-shadow-map": {
    right: shadowTest("0.02"),
    wrong: { "no bias": shadowTest("0.0"), "far too much bias": shadowTest("0.6") },
  },
  "exercise-pcf": {
    right: grid("spacing * (cell - 0.5 * float(taps - 1))"),
    wrong: {
      "a grid off its centre": grid("spacing * cell"),
      "no spacing": grid("(cell - float(taps / 2))"),
    },
  },
  "exercise-pcss": {
    right: search("count"),
    wrong: { "the mean over all taps": search("float(searchTaps)"), "one width": "return 0.06;" },
  },
  "exercise-prt": {
    right: product("transferTerms", "rgb"),
    wrong: { "two bands": product("4", "rgb"), "grey light": product("transferTerms", "g") },
  },
  "exercise-ssr": {
    right: walk("direction", "behind > 0.0 && behind < thickness"),
    wrong: {
      "no thickness": walk("direction", "behind > 0.0"),
      "along the normal": walk("n", "behind > 0.0"),
    },
  },
  "exercise-ggx": {
    right: ggx("alpha.x * alpha.x", "2.0"),
    wrong: { "alpha not squared": ggx("alpha.x", "2.0"), "no outer square": ggx("alpha.x * alpha.x", "1.0") },
  },
  "exercise-kulla-conty": {
    right: lostLight("repeatedTint(f0, lost)", "PI * lost"),
    wrong: {
      "tinted once": lostLight("f0", "PI * lost"),
      "E for 1 - E": lostLight("repeatedTint(f0, lost)", "PI * (1.0 - lost)"),
    },
  },
};
