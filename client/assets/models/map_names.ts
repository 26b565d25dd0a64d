/** Finds a model's maps by the names that texture libraries and painting programs give their files. */
import { fileStem, isImagePath } from "../../../common/paths.ts";
import type { MapKind } from "../../scene/material.ts";
import { type Finder, folderOf, isObjPath } from "./finder.ts";
import type { Name } from "./names.ts";
import type { Source } from "./sources.ts";

export type MapSet = Partial<Record<MapKind, Source>>;

const KIND_WORDS: [MapKind, string][] = [
  ["albedo", "albedo|base ?colou?r|diffuse(?: colou?r)?|diff|colou?r|col"],
  ["normal", "normals?|norm|nor|nrm"],
  ["metallic", "metall?ic|metall?ness|metal"],
  ["roughness", "roughness|rough"],
  ["occlusion", "(?:mixed )?ao|(?:ambient ?)?occlusion"],
];
/** What may follow the kind: a resolution, a version, or a normal map's convention. */
const SUFFIX = String.raw`(?: ?(?:\d+ ?k?|map|tex|texture|o?gl|open ?gl|dx|direct ?x))*`;
const KIND_PATTERNS = KIND_WORDS.map(([kind, words]): [MapKind, RegExp] => [
  kind,
  new RegExp(`^(?:(.*?) )??(?:${words})${SUFFIX}$`),
]);

function wordsOf(text: string): string {
  return text.normalize("NFKC").replace(/(?<=\P{Lu})(?=\p{Lu})/gu, " ").toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, " ").trim();
}

/** `rusty_metal_BaseColor_2k.png` is the albedo of the subject "rusty metal". */
export function kindInFileName(path: string): { kind: MapKind; subject: string } | undefined {
  const words = wordsOf(fileStem(path.replaceAll("\\", "/")).slice(-200));
  for (const [kind, pattern] of KIND_PATTERNS) {
    const match = pattern.exec(words);
    if (match) return { kind, subject: match[1] ?? "" };
  }
}

/** For each material, the maps that are named for it, or else those for the whole model. */
export function mapsByName({ obj, own }: Finder, materials: Name[]): MapSet[] {
  const folder = folderOf(obj.path);
  const sets = new Map<string, MapSet>();
  // Those nearest come first, and DirectX's normal maps, whose green runs the other way, last.
  const rank = ({ path }: Source): number =>
    2 * Number(!path.startsWith(folder)) + Number(/dx|directx/i.test(fileStem(path)));
  const images = own.filter(({ path }) => isImagePath(path) && isBeside(path, folder));
  for (const image of images.sort((a, b) => rank(a) - rank(b))) {
    const named = kindInFileName(image.path);
    if (named) sets.set(named.subject, { [named.kind]: image, ...sets.get(named.subject) });
  }

  const subjects = [...sets.keys()].sort((a, b) => a.length - b.length);
  const subjectFor = (name: string): string | undefined => {
    const words = wordsOf(name);
    return words ? subjects.find((subject) => ` ${subject} `.includes(` ${words} `)) : undefined;
  };
  const ownSubjects = materials.map((name) => name.map(subjectFor).find(Boolean));
  const unclaimed = subjects.filter((subject) => !ownSubjects.includes(subject));
  const isOnlyModel = !own.some(({ path }) =>
    path !== obj.path && isObjPath(path) && folderOf(path) === folder
  );
  const shared = [subjectFor(fileStem(obj.path)), "", isOnlyModel && subjects.length === 1 && subjects[0]]
    .find((subject) => typeof subject === "string" && unclaimed.includes(subject)) as string | undefined;
  return ownSubjects.map((subject) => sets.get((subject ?? shared)!) ?? {});
}

/** In the model's folder, or in a folder of textures that is in it or next to it. */
function isBeside(path: string, modelFolder: string): boolean {
  const folder = folderOf(path);
  const parent = folder.replace(/(?<=^|\/)(textures?|tex|maps|images)\/$/i, "");
  return folder === modelFolder || parent === modelFolder ||
    parent !== folder && parent === folderOf(modelFolder.slice(0, -1));
}
