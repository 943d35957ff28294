/** Whether the value is an array or a typed array. */
export const isList = (value: unknown): value is ArrayLike<unknown> & Iterable<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

/** The numbers 0 to count - 1. */
export const range = (count: number) => Array.from({ length: count }, (_, number) => number);

/** Every two of the items, each pair once and in their order. */
export const pairsWithin = <Item>(items: readonly Item[]) =>
  items.flatMap((one, at) => items.slice(at + 1).map((two): [Item, Item] => [one, two]));

export function sumOf<Item>(items: Iterable<Item>, term: (item: Item) => number = Number): number {
  let sum = 0;
  for (const item of items) sum += term(item);
  return sum;
}

/** The largest term, or 0 if none is larger. Unlike `Math.max(...terms)`, it takes any number of them. */
export function maxOf<Item>(items: Iterable<Item>, term: (item: Item) => number = Number): number {
  let max = 0;
  for (const item of items) max = Math.max(max, term(item));
  return max;
}

/** The position of the first of the lowest numbers. There must be at least one. */
export const indexOfMin = (numbers: number[]) =>
  numbers.indexOf(numbers.reduce((min, number) => Math.min(min, number)));

/** The items by their key, in order of first appearance. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const byKey = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const same = byKey.get(key);
    if (same) same.push(item);
    else byKey.set(key, [item]);
  }
  return byKey;
}

/**
 * Lexicographic order: negative if `one` comes first, and zero if they are equal in their first `length` places.
 * A place that one of them lacks counts as 0.
 */
export function compareLexicographically(
  one: ArrayLike<number>,
  two: ArrayLike<number>,
  length = Math.max(one.length, two.length),
): number {
  for (let place = 0; place < length; place++) {
    const difference = (one[place] ?? 0) - (two[place] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The numbers below `size`, split into the sets that the given lists join up. Sets and members are in rising order. */
export function disjointSets(size: number, joined: Iterable<readonly number[]>): number[][] {
  // Union-find: following `parent` leads to the one member that stands for the set.
  const parent = range(size);
  const rootOf = (member: number) => {
    let at = member;
    while (parent[at] !== at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  };
  for (const members of joined) for (const member of members) parent[rootOf(member)] = rootOf(members[0]);
  return [...groupBy(parent.keys(), rootOf).values()];
}
