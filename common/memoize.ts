/** Gives the very same result again for an input with an equal key. Two are kept: a comparison shows two. */
export function memoizeRecent<Input, Result>(
  make: (input: Input) => Result,
  keyOf: (input: Input) => unknown = (input) => input,
): (input: Input) => Result {
  let recent: { key: string; result: Result }[] = [];
  return (input) => {
    const key = JSON.stringify(keyOf(input));
    const entry = recent.find((known) => known.key === key) ?? { key, result: make(input) };
    recent = [entry, ...recent.filter((other) => other !== entry).slice(0, 1)];
    return entry.result;
  };
}

/** Makes one result for each object, which must never change, and keeps it for as long as that object lives. */
export function memoize<Key extends object, Result>(make: (key: Key) => Result): (key: Key) => Result {
  const made = new WeakMap<Key, Result>();
  return (key) => made.get(key) ?? made.set(key, make(key)).get(key)!;
}
