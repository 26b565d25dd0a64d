/** The document as the settings tab shows it: without shaders, and with every parameter spelled out. */
import { applyEdits, findNodeAtLocation, type JSONPath, modify } from "jsonc-parser";
import type { Document } from "../../common/document.ts";
import { parseJsoncTree } from "../../common/jsonc.ts";
import { type ParameterGroup, sameValue, type Values } from "../../common/parameters.ts";

export interface SettingsView {
  fields: Omit<Document, "params" | "shaders">;
  values: Values;
  groups: readonly ParameterGroup[];
}

export function writeSettings({ fields: { notes, ...fields }, values, groups }: SettingsView): string {
  const line = (indent: string, key: string, value: unknown): string =>
    `${indent}${JSON.stringify(key)}: ${inline(value)},`;
  const sections = groups.map((group) => ({ title: group.title, keys: Object.keys(group.parameters) }));
  const inUse = new Set(sections.flatMap((section) => section.keys));
  sections.push({
    title: "Not in use now",
    keys: Object.keys(values).filter((key) => !inUse.has(key)).sort(),
  });
  return [
    "// Edits apply as you type. Hover over a key for help.",
    "{",
    '  "params": {',
    ...sections.filter(({ keys }) => keys.length > 0).flatMap(({ title, keys }) => [
      `    // ${title}`,
      ...keys.map((key) => line("    ", key, values[key])),
      "",
    ]).slice(0, -1),
    "  },",
    ...Object.entries({ ...fields, notes }).flatMap(([key, value]) =>
      value === undefined ? [] : line("  ", key, value)
    ),
    "}",
    "",
  ].join("\n");
}

/** Brings a text up to date by touching only what changed, so that comments and half-typed values stay. */
export function updateSettings(text: string, before: SettingsView, after: SettingsView): string {
  if (text === writeSettings(before)) return writeSettings(after);
  for (const part of ["fields", "values"] as const) {
    const [old, now]: Record<string, unknown>[] = [before[part], after[part]];
    for (const key of Object.keys({ ...old, ...now })) {
      if (!sameValue(old[key], now[key])) {
        text = withValue(text, part === "values" ? ["params", key] : [key], now[key]);
      }
    }
  }
  return text;
}

function withValue(text: string, path: JSONPath, value: unknown): string {
  const { tree, faults } = parseJsoncTree(text);
  const node = tree && findNodeAtLocation(tree, path);
  if (node && value !== undefined) {
    return text.slice(0, node.offset) + inline(value) + text.slice(node.offset + node.length);
  }
  const parent = tree && (findNodeAtLocation(tree, path.slice(0, -1)) ?? tree);
  if (faults.length > 0 || parent?.type !== "object" || (!node && value === undefined)) return text;
  return applyEdits(
    text,
    modify(text, path, value, { formattingOptions: { insertSpaces: true, tabSize: 2 } }),
  );
}

export function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  return `{ ${
    Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${inline(item)}`).join(", ")
  } }`;
}
