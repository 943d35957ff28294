// The small words of every sentence that describes a result.

const MOST_NAMED = 10;
const SUFFIXES = ['th', 'st', 'nd', 'rd'];

/** "1 room", "2 rooms". */
export const count = (amount: number, noun: string, plural = `${noun}s`) =>
  `${amount} ${amount === 1 ? noun : plural}`;

/** "1st choice", "12th choice", "22nd choice". */
export function nthChoice(rank: number): string {
  const isTeen = Math.floor(rank / 10) % 10 === 1;
  const suffix = isTeen ? 'th' : (SUFFIXES[rank % 10] ?? 'th');
  return `${rank}${suffix} choice`;
}

/** What stands between the items of a list. Names such as "Lee, Ann" could not be told apart by commas. */
export const separatorOf = (items: readonly string[]) =>
  items.some((item) => item.includes(',')) ? '; ' : ', ';

/** "Ann", "Ann and Bo", "Ann, Bo and Cy". A long list ends in "and 5 more". */
export function listOf(items: readonly string[], most = MOST_NAMED): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(separatorOf(shown))} and ${shown.at(-1)}`;
}

/** How many got which choice, and then any other counts. Counts of 0 are left out. */
export function tally(choices: readonly number[], others: [label: string, people: number][]): string {
  const later = choices.slice(MOST_NAMED).reduce((sum, people) => sum + people, 0);
  const counts: typeof others = [
    ...choices.slice(0, MOST_NAMED).map((people, at): [string, number] => [nthChoice(at + 1), people]),
    ['a later choice', later],
    ...others,
  ];
  const parts = counts.filter(([, people]) => people > 0).map(([label, people]) => `${label}: ${people}`);
  return parts.join(', ') || 'none';
}
