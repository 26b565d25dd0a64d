/** The options before the file name of an MTL's map, as in `bump -bm 0.5 old wall.png`. */

export interface MapOptions {
  /** `-s` and `-o`, which apply to uvs in that order. */
  scale: [number, number];
  offset: [number, number];
  /** `-bm`, for a height map. */
  bumpScale: number;
  /** `-imfchan`, for a map of plain numbers: 0 to 2 for red to blue. */
  channel: number;
}

export const NO_OPTIONS: MapOptions = { scale: [1, 1], offset: [0, 0], bumpScale: 1, channel: 0 };

const NUMBER = String.raw`\s+[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?(?=\s|$)`;
const OPTION = new RegExp(
  String.raw`^-(?:(s|o|t|mm|bm|boost|texres)((?:${NUMBER}){1,3})|` +
    String.raw`(blendu|blendv|cc|clamp|imfchan|type|colorspace)\s+(\S+))\s*`,
  "i",
);
const MAX_NUMBERS: Record<string, number> = { s: 3, o: 3, t: 3, mm: 2 };

export function splitMapLine(line: string): { options: MapOptions; path: string } {
  const options = { ...NO_OPTIONS };
  // Some exporters put the options last.
  let rest = line.replace(/^([^-].*?\.\w{3,4})\s+(-(?:bm|s|o)\s.*)$/i, "$2 $1");
  for (let match; (match = OPTION.exec(rest));) {
    const key = (match[1] ?? match[3]).toLowerCase();
    // A number beyond those that the option takes begins the file name.
    const words = (match[2] ?? match[4]).trim().split(/\s+/).slice(0, MAX_NUMBERS[key] ?? 1);
    rest = rest.replace(new RegExp(String.raw`^(\S+\s*){${1 + words.length}}`), "");
    const numbers = words.map((word) => Number(word.replace(",", ".")));
    const [u, v] = numbers.filter((number) => Math.abs(number) < 1e9);
    if (key === "s") options.scale = [u ?? 1, v ?? 1];
    else if (key === "o") options.offset = [u ?? 0, v ?? 0];
    else if (key === "bm") options.bumpScale = u ?? 1;
    else if (key === "imfchan") options.channel = Math.max(0, "rgb".indexOf(words[0].toLowerCase()));
  }
  return { options, path: rest };
}
