/** Runs in the page. Counts live WebGL objects by kind in `live`, and calls by name in `calls`. */
export function countGl() {
  const gl = WebGL2RenderingContext.prototype;
  const objects = new Map();
  globalThis.calls = {};
  globalThis.live = () =>
    Object.fromEntries([...objects].map(([kind, set]) => [kind, set.size]).filter(([, size]) => size));
  for (const [name, { value: original }] of Object.entries(Object.getOwnPropertyDescriptors(gl))) {
    if (typeof original !== "function" || name === "constructor") continue;
    const [, verb, kind] = /^(create|delete|fence)(.*)$/.exec(name) ?? [];
    if (kind && !objects.has(kind)) objects.set(kind, new Set());
    gl[name] = function (...args) {
      const result = original.apply(this, args);
      calls[name] = (calls[name] ?? 0) + 1;
      if (verb === "delete") objects.get(kind).delete(args[0]);
      else if (verb) objects.get(kind).add(result);
      return result;
    };
  }
}
