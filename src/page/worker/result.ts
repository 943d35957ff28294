import type { ChangeDescription } from '../../explain/describe-change';
import { bestRanks } from '../../explain/ranks';
import type { ParsedPreferences } from '../../io/reading/options';
import { foldLabel } from '../../preferences/groups';
import type { AssignedRoom } from '../../rooms/problem/room-types';
import type { PageRooms } from './question';

/** Rooms, and all that the page says of them. */
export interface Result {
  rooms: Card[];
  verdict: string;
  /** `'notice'`: someone has no wish, or the pairs are not stable. `'bad'`: a rule is broken. */
  tone: 'good' | 'notice' | 'bad';
  /** Sentences under the verdict. */
  details?: string[];
  /** Broken rules, repeats or blocking pairs. */
  faults?: string[];
  /** Set when some people are left out because nothing stable was found: the odd cycles, with their sentences. */
  circles?: { people: string[]; lines: string[] }[];
  /** Whether more time could give better rooms, or a proof. */
  isUnproved?: boolean;
  notes?: string[];
  /** What the last move by hand did. */
  change?: ChangeDescription;
}

export interface Card extends AssignedRoom<string> {
  /** The groups of its people: one, unless a rule is broken. */
  groups: string[];
  /** For each person, the best wish that is met: its rank, or `'none'`, or `'no wishes'` if they chose nobody. */
  got: (number | 'none' | 'no wishes')[];
  breaksRule?: boolean;
}

export function cardsOf({ preferences, groups }: ParsedPreferences, rooms: PageRooms): Card[] {
  return rooms.map(({ name, people }) => {
    const [ranks] = bestRanks(preferences, [people]);
    const labels = people.flatMap((person) => groups?.get(person) ?? []);
    return {
      name,
      people,
      groups: [...new Map(labels.map((label) => [foldLabel(label), label])).values()],
      got: people.map((person, at) => ranks[at] ?? (preferences.get(person)?.length ? 'none' : 'no wishes')),
    };
  });
}
