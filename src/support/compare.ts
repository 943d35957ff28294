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
