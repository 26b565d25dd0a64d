/** Parses an MTL into what it says. `appearance.ts` decides what that means. */
import { msg } from "../../../common/message.ts";
import { type Place, quote } from "../../../common/problem.ts";
import type { MapKind } from "../../scene/material.ts";
import { malformed } from "./malformed.ts";
import { kindInFileName } from "./map_names.ts";
import { type MapOptions, splitMapLine } from "./map_options.ts";
import type { Name } from "./names.ts";
import { Scanner } from "./scanner.ts";
import type { Warnings } from "./warnings.ts";

const COLOR_KEYS = ["kd", "ks", "ke", "tf"] as const;
export const PBR_KEYS = ["pr", "pm", "ps", "pc", "pcr", "aniso", "anisor"] as const;
const NUMBER_KEYS = ["ns", "ni", "d", "tr", "illum", ...PBR_KEYS] as const;

const MAP_KEYS = new Map<string, MapKind>([
  ["map_kd", "albedo"],
  ["map_ke", "emission"],
  ["map_d", "alpha"],
  ["map_pr", "roughness"],
  ["map_pm", "metallic"],
  ["map_ps", "sheen"],
  ["norm", "normal"],
  ["map_norm", "normal"],
  ["map_kn", "normal"],
  ["ao", "occlusion"],
  ["map_ao", "occlusion"],
]);
const BUMP_KEYS = ["bump", "map_bump"];
/** Exporters lend these older keys to maps that MTL had no key for. The file's name shows if they have. */
const LENT_KEYS = new Map<string, MapKind>([
  ["map_ns", "roughness"],
  ["map_refl", "metallic"],
  ["refl", "metallic"],
  ["map_ka", "occlusion"],
]);

export type Color = [number, number, number];

export interface MapLine extends Place, MapOptions {
  name: Name;
}

export interface Definition {
  name: Name;
  colors: Partial<Record<typeof COLOR_KEYS[number], Color>>;
  numbers: Partial<Record<typeof NUMBER_KEYS[number], number>>;
  maps: Partial<Record<MapKind, MapLine>>;
  /** Blender means something else by `Ns`. */
  isFromBlender?: boolean;
}

export function parseMtl(file: string, bytes: Uint8Array, warnings: Warnings): Definition[] {
  const scanner = new Scanner(file, bytes);
  const { isFromBlender } = scanner;
  const definitions: Definition[] = [];
  for (let keyword: string; (keyword = scanner.keyword()); scanner.skipStatement()) {
    const current = (): Definition => {
      if (definitions.length === 0) throw malformed(scanner.place, quote(keyword), msg("wanted.newmtl"));
      return definitions[definitions.length - 1];
    };
    if (keyword === "newmtl") {
      definitions.push({ name: scanner.name(), colors: {}, numbers: {}, maps: {}, isFromBlender });
    } else if (isAmong(keyword, COLOR_KEYS)) current().colors[keyword] = readColor(scanner, warnings);
    else if (keyword === "d" || keyword === "tr" || keyword === "ni") {
      readLoosely(scanner, keyword, current(), warnings);
    } else if (isAmong(keyword, NUMBER_KEYS)) current().numbers[keyword] = scanner.neededNumber();
    else if (MAP_KEYS.has(keyword) || BUMP_KEYS.includes(keyword) || LENT_KEYS.has(keyword)) {
      readMap(scanner, keyword, current());
    }
  }
  return definitions;
}

function isAmong<Key extends string>(word: string, keys: readonly Key[]): word is Key {
  return keys.includes(word as Key);
}

/** Files that have something else here, such as `d -halo 0.5`, are still good for all the rest. */
function readLoosely(
  scanner: Scanner,
  key: "d" | "tr" | "ni",
  { numbers }: Definition,
  warnings: Warnings,
): void {
  const value = scanner.number();
  if (Number.isNaN(value)) warnings.add(scanner.place, msg("gltf.unread", { name: key }));
  else numbers[key] = value;
}

/** One number is a grey. */
function readColor(scanner: Scanner, warnings: Warnings): Color | undefined {
  const red = scanner.number();
  if (!Number.isNaN(red)) {
    return scanner.hasMore() ? [red, scanner.neededNumber(), scanner.neededNumber()] : [red, red, red];
  }
  if (!scanner.hasMore()) throw scanner.unexpected(msg("wanted.number"));
  const word = scanner.word();
  if (!/^(spectral|xyz)$/i.test(word)) throw malformed(scanner.place, quote(word), msg("wanted.number"));
  warnings.add(scanner.place, msg("mtl.unreadColor", { word: quote(word) }));
}

function readMap(scanner: Scanner, keyword: string, { maps }: Definition): void {
  const { place } = scanner;
  const readings = scanner.name().map(splitMapLine);
  const line: MapLine = { ...place, ...readings[0].options, name: readings.map(({ path }) => path) };
  // Exporters leave the key in place when a map is taken off.
  if (line.name[0] === "" || line.name[0] === ".") return;
  const [kind, lentKind] = [MAP_KEYS.get(keyword), LENT_KEYS.get(keyword)];
  if (kind) maps[kind] = line;
  else if (!lentKind) maps.normal ??= line;
  else if (kindInFileName(line.name[0])?.kind === lentKind) maps[lentKind] ??= line;
}
