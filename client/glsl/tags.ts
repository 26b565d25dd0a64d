import { msg } from "../../common/message.ts";
import { InputError } from "../../common/problem.ts";
import { didYouMean } from "../../common/suggest.ts";

const NUMBER = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const LIST = String.raw`(?:i?vec[234])?\([^()]*\)`;
const RANGE = String.raw`\[\s*(${NUMBER})\s*,\s*(${NUMBER})(?:\s+([^\]]*))?\]`;
const NAME = String.raw`([A-Za-z_]\w*)`;

/** Every annotation: what follows it, an example, and what it means. */
export const TAGS = {
  param: {
    pattern: String.raw`(true|false|${NUMBER}|${LIST})(?:\s*${RANGE})?`,
    example: "@param 0.6 [0, 2] What each end of the range looks like.",
    help:
      "Makes a uniform a parameter with a control: its default, its range (a unit may follow), then help.",
  },
  color: {
    pattern: `(${LIST})`,
    example: "@color (1, 0.5, 0) What it tints.",
    help: "Makes a vec3 uniform a colour, in linear RGB.",
  },
  menu: {
    pattern: String.raw`([^\s{}]+)\s*\{([^{}]*)\}`,
    example: "@menu soft {hard, soft} What it chooses.",
    help: "Makes an int uniform a menu. It receives the index of the chosen name.",
  },
  choice: {
    pattern: String.raw`\{([^{}]*)\}`,
    example: "@choice {4, 8, 16} What it chooses.",
    help: "Makes a const int or float a menu. Choosing compiles the shader again.",
  },
  group: {
    pattern: NAME,
    example: "@group glow",
    help: "On a line of its own: the keys of the parameters below begin with this name, not with the file's.",
  },
  written: {
    pattern: NAME,
    example: "@written indirect",
    help: "The bool uniform tells whether a pass writes that buffer. A sampler must read it.",
  },
  previous: {
    pattern: NAME,
    example: "@previous radiance",
    help: "The sampler reads that buffer as it was a frame ago, or zeros after a reset.",
  },
  reads: {
    pattern: NAME,
    example: "@reads radiance",
    help: "The sampler reads that buffer, whatever its own name is.",
  },
  image: {
    pattern: String.raw`(?:"([^"\n]+)"|([^\s"]+))((?:[ \t]+(?:linear|nearest|clamp)(?!\S))*)`,
    example: "@image images/paper.png",
    help:
      "The sampler reads that file, or uv-grid, checker, blue-noise, bricks or bricks-normal. linear, nearest and clamp may follow.",
  },
  replaces: {
    pattern: NAME,
    example: "@replaces radiance",
    help: "Hands this output to the later readers of that buffer.",
  },
  size: {
    pattern: String.raw`(?:1\s*/\s*(\d+)|(\d+)\s*x\s*(\d+)|1)(?![\w/])`,
    example: "@size 1/2",
    help: "A fraction of the frame, such as 1/2, or a fixed size, such as 256x256.",
  },
  format: {
    pattern: NAME,
    example: "@format r16f",
    help: "The output's texture format. The default is rgba16f.",
  },
  view: {
    pattern: NAME,
    example: "@view signed",
    help: "How the buffer is shown when it is inspected. The default is light.",
  },
  mipmaps: { pattern: "", example: "@mipmaps", help: "Gives the output a chain of mipmaps." },
  repeats: { pattern: "", example: "@repeats", help: "The output tiles when sampled outside 0 to 1." },
  baked: {
    pattern: "",
    example: "@baked",
    help: "Keeps the output, and draws it again only when its shader, uniforms or inputs change.",
  },
} as const;

export type Tag = keyof typeof TAGS;

export interface Annotation {
  /** For each tag present, the groups that its pattern captured. */
  tags: Partial<Record<Tag, (string | undefined)[]>>;
  /** The words after the tags. */
  help: string;
}

/** Reads the tags at the start of a comment. */
export function parseAnnotation(comment: string): Annotation {
  const tags: Annotation["tags"] = {};
  let rest = comment;
  for (let found; (found = /^@(\w*)\s*/.exec(rest));) {
    const tag = found[1] as Tag;
    if (!Object.hasOwn(TAGS, tag)) {
      const known = Object.keys(TAGS).map((name) => `@${name}`);
      throw new InputError(msg("annotation.unknown", { tag, hint: didYouMean(`@${tag}`, known) }));
    }
    rest = rest.slice(found[0].length);
    const match = new RegExp(String.raw`^${TAGS[tag].pattern}\s*`).exec(rest);
    if (!match) throw new InputError(msg("annotation.malformed", { tag, example: TAGS[tag].example }));
    tags[tag] = match.slice(1);
    rest = rest.slice(match[0].length);
  }
  return { tags, help: rest };
}

/** The numbers in `0.5`, `(1, 2)` or `vec3(1, 2, 3)`; NaN for anything else between the commas. */
export function parseNumbers(text: string): number[] {
  const isNumber = new RegExp(`^${NUMBER}$`);
  return text.replace(/^\w*\(|\)$/g, "").split(",").map((part) =>
    isNumber.test(part.trim()) ? Number(part) : NaN
  );
}
