// Ranks, as the sentences that describe a result write them.

const MAX_TALLIED = 10;
const SUFFIXES = ['th', 'st', 'nd', 'rd'];

/** "1st choice", "12th choice", "22nd choice". */
export function nthChoice(rank: number): string {
  const isTeen = Math.floor(rank / 10) % 10 === 1;
  const suffix = isTeen ? 'th' : (SUFFIXES[rank % 10] ?? 'th');
  return `${rank}${suffix} choice`;
}

/** How many got which choice, and then any other counts. Counts of 0 are left out. */
export function tally(choices: readonly number[], others: [label: string, people: number][]): string {
  const later = choices.slice(MAX_TALLIED).reduce((sum, people) => sum + people, 0);
  const counts: typeof others = [
    ...choices.slice(0, MAX_TALLIED).map((people, at): [string, number] => [nthChoice(at + 1), people]),
    ['a later choice', later],
    ...others,
  ];
  const parts = counts.filter(([, people]) => people > 0).map(([label, people]) => `${label}: ${people}`);
  return parts.join(', ') || 'none';
}
