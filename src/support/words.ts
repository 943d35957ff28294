// Counts and lists, as messages and descriptions of results write them.

const MAX_LISTED = 10;

/** "1 room", "2 rooms". */
export const count = (amount: number, noun: string, plural = `${noun}s`) =>
  `${amount} ${amount === 1 ? noun : plural}`;

/** What stands between the items of a list. Names such as "Lee, Ann" could not be told apart by commas. */
export const separatorOf = (items: readonly string[]) =>
  items.some((item) => item.includes(',')) ? '; ' : ', ';

/** "Ann", "Ann and Bo", "Ann, Bo and Cy". A long list ends in "and 5 more". */
export const listOf = (items: readonly string[], maxShown = MAX_LISTED) =>
  firstFew(items, maxShown, (item) => item);

/** `listOf` for items that need a label. Only those that are shown get one, since a label can be costly. */
export function firstFew<Item>(
  items: readonly Item[],
  maxShown: number,
  labelOf: (item: Item) => string,
): string {
  const shown = items.slice(0, maxShown).map((item) => labelOf(item));
  if (items.length > maxShown) shown.push(`${items.length - maxShown} more`);
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(separatorOf(shown))} and ${shown.at(-1)}`;
}
