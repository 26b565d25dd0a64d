import { batch, computed, signal } from "@preact/signals";
import { DOCUMENT_VERSION, parseDocument } from "../../../common/document.ts";
import type { LightSpec } from "../../../common/lights.ts";
import type { ObjectSpec } from "../../../common/objects.ts";
import { fileName } from "../../../common/paths.ts";
import type { Store } from "./store.ts";

export interface ItemPlace {
  list: "objects" | "lights";
  index: number;
}

export type Tool = "move" | "turn" | "scale";
export type Item = ObjectSpec | LightSpec;

/** What the Add menu offers, beside the plain shapes. */
export const STARTERS = {
  floor: { shape: "plane", scale: 8, body: "fixed" },
  "glass ball": {
    shape: "sphere",
    position: [0, 0.5, 0],
    material: { baseColor: 1, transmission: 1, ior: 1.5, roughness: 0 },
  },
  lamp: {
    shape: "plane",
    position: [0, 2.5, 0],
    rotation: [180, 0, 0],
    material: { baseColor: 0, emission: 15 },
  },
  sun: { type: "sun", direction: [0.6, -1, -0.35], intensity: 2.5 },
  point: { type: "point", position: [1, 2, 1], intensity: 5 },
  spot: { type: "spot", position: [0, 3, 0], direction: [0, -1, 0], cone: [20, 30], intensity: 15 },
} satisfies Record<string, Item>;

/** Adds, changes and removes the document's objects and lights. Which one is selected is no part of the document. */
export class SceneEditor {
  readonly tool = signal<Tool>("move");
  readonly #selection = signal<ItemPlace | undefined>(undefined);
  readonly selected = computed(() => {
    const selection = this.#selection.value;
    const item = selection && this.listOf(selection.list)[selection.index];
    return item && { ...selection, item };
  });

  constructor(private readonly store: Store) {
    store.openCount.subscribe(() => this.select(undefined));
  }

  listOf(list: ItemPlace["list"]): readonly Item[] {
    return this.store[list].value ?? [];
  }

  select(selection?: ItemPlace): void {
    this.#selection.value = selection;
  }

  /** It gets a name that no other has. Throws an `InputError` if there is no room. */
  add(item: Item, name = item.name ?? ""): void {
    const list = "type" in item ? "lights" : "objects";
    const taken = new Set([...this.listOf("objects"), ...this.listOf("lights")].map((other) => other.name));
    let unique = name;
    for (let copy = 2; taken.has(unique); copy++) unique = `${name.replace(/ \d+$/, "")} ${copy}`;
    const { name: _, ...fields } = item;
    batch(() => {
      this.#write(list, [...this.listOf(list), { name: unique, ...fields }]);
      this.select({ list, index: this.listOf(list).length - 1 });
    });
  }

  /** It stands on the floor, and beside whatever is in the middle already. */
  addObject(object: ObjectSpec, name: string): void {
    const [x, y, z] = object.position ?? [0, 0.5, 0];
    const isFree = (shift: number): boolean =>
      this.store.objects.value?.every(({ position: p }) =>
        !p || Math.hypot(p[0] - x - shift, p[2] - z) > 0.9
      ) ?? true;
    const shift = [0, -1.25, 1.25, -2.5, 2.5].find(isFree) ?? 0;
    this.add({ ...object, position: [x + shift, y, z] }, name);
  }

  /** A field that is `undefined` goes back to its default. */
  change(fields: Partial<ObjectSpec & Omit<LightSpec, "type">> | Record<string, unknown>): void {
    const { list, index, item } = this.selected.value!;
    this.#write(list, this.listOf(list).with(index, JSON.parse(JSON.stringify({ ...item, ...fields }))));
  }

  duplicate(): void {
    const { item } = this.selected.value!;
    const [x, y, z] = "position" in item && item.position || [0, 0, 0];
    const isSun = "type" in item && item.type === "sun";
    this.add(isSun ? item : { ...item, position: [x + 0.5, y, z + 0.5] } as Item, labelOfItem(item));
  }

  remove(): void {
    const { list, index } = this.selected.value!;
    batch(() => {
      this.#write(list, this.listOf(list).toSpliced(index, 1));
      this.select(undefined);
    });
  }

  #write(list: ItemPlace["list"], items: readonly Item[]): void {
    this.store.change({ [list]: parseDocument({ version: DOCUMENT_VERSION, [list]: items })[list] });
  }
}

export function labelOfItem(item: Item): string {
  return item.name || ("type" in item ? item.type : item.shape ?? fileName(item.model!));
}
