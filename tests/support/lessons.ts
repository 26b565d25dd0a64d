import { shadertoy } from "./page.ts";

export const MARKUP = '<img src="http://elsewhere.test/a.png" onerror="globalThis.ran = true">';

const FENCE = "```";

const RAMP = `uniform float blue; // @param 0 [0, 1]
out vec4 ramp; // @replaces screen @view display
float redAt(vec2 place) {
  return place.x;
}
in vec2 uv;
void main() { ramp = vec4(redAt(uv), 0.0, blue, 1.0); }
`;

export const rampWith = (body: string) => RAMP.replace("return place.x;", body);

const PRESET = {
  version: 1,
  scene: "canvas",
  shaders: { "canvas/image.frag": shadertoy("color = vec4(0, 1, 0, 1);") },
  passes: ["ramp.frag"],
};

export const RAMP_EXERCISE = {
  ...PRESET,
  title: "Write a ramp",
  exercise: { file: "ramp.frag", function: "redAt", start: "return 0.0;" },
};

/** A teacher's own lesson and exercise, on the scene that starts fastest. */
export const TEACHERS_FILES = {
  "shaders/ramp.frag": RAMP,
  "presets/task.json": JSON.stringify(RAMP_EXERCISE),
  "presets/ramps.json": JSON.stringify({ ...PRESET, title: `Ramps ${MARKUP}` }),
  "presets/ramps.md": String.raw`A ramp is $r = \frac{x}{w}$. It costs $5 or $6. ${MARKUP}

![picture](http://elsewhere.test/b.png) $\includegraphics{http://elsewhere.test/c.png}$
<style>@import "http://elsewhere.test/d.css";</style>

${FENCE}step Add blue
{ "params": { "ramp.blue": 1 } }
${FENCE}

Change ${"`ramp.blue`"}.

${FENCE}step The code
{ "open": "ramp.frag#redAt", "show": "screen@image" }
${FENCE}

${FENCE}step A mistake
{ "show": "rampe" }
${FENCE}
`,
};
