/** `Map.groupBy`, which came only with Safari 17.4. */
export function groupBy<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item, index: number) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  items.forEach((item, index) => {
    const key = keyOf(item, index);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(item);
  });
  return groups;
}
