import { type NamedLists, nthChoice, type Wish, wishesOf } from './ranks';

/** One wish of one person, and what became of it. */
export interface WishExplanation extends Wish {
  met: boolean;
  /** One or more whole sentences. */
  reason: string;
  /** The main point of a reason that is long. */
  gist?: string;
}

export type Reason = Pick<WishExplanation, 'reason' | 'gist'>;

export const IN_DIFFERENT_GROUPS = 'They are in different groups.';
export const KEPT_APART = 'A rule keeps them apart.';

/** Each wish of a person who is in `room`, best first. `whyNot` gives the reason for one that is not met. */
export function explainWishes(
  preferences: NamedLists,
  person: string,
  room: readonly string[],
  whyNot: (other: string) => string | Reason,
): WishExplanation[] {
  return wishesOf(preferences, person).map(({ other, rank }) => {
    const met = room.includes(other);
    const why = met ? 'They share a room.' : whyNot(other);
    return { other, rank, met, ...(typeof why === 'string' ? { reason: why } : why) };
  });
}

/** The lines that tell of all of one person's wishes. */
export function describeWishes(person: string, wishes: WishExplanation[]): string[] {
  if (wishes.length === 0) return [`${person} chose nobody.`];
  const lineOf = ({ other, rank, met, reason }: WishExplanation) =>
    `  ${other} (${nthChoice(rank)}): ${met ? 'met' : 'not met'}. ${reason}`;
  return [`The wishes of ${person}:`, ...wishes.map(lineOf)];
}
