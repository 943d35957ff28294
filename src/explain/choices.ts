// Ranks, as the sentences that describe a result write them.

/** Choices after this one are counted together. */
const MAX_TALLIED = 10;
const SUFFIXES = ['th', 'st', 'nd', 'rd'];

/** "1st", "12th", "22nd". */
export function nth(rank: number): string {
  const isTeen = Math.floor(rank / 10) % 10 === 1;
  const suffix = isTeen ? 'th' : (SUFFIXES[rank % 10] ?? 'th');
  return `${rank}${suffix}`;
}

export const nthChoice = (rank: number) => `${nth(rank)} choice`;

/** Says how many people got each choice, followed by any other counts. Counts of 0 are left out. */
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
