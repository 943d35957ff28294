import type { ChangeDescription } from '../../explain/describe-change';
import type { WishExplanation } from '../../explain/describe-wishes';
import { bestRanks } from '../../explain/ranks';
import { foldLabel } from '../../preferences/groups';
import type { AssignedRoom } from '../../rooms/problem/room-types';
import type { Task } from '../task';
import type { PageQuestion, PageRooms } from './question';

/** The jobs that have one implementation for rooms and another for stable pairs. */
export interface SolverJobs {
  /** `pinned` holds only the people who are to stay where they are. */
  solve(input: { task: Task; pinned: PageRooms }, onProgress: (best: Result) => void): Promise<Result>;
  /** Checks the rooms after the user has moved someone. */
  review(input: { task: Task; before: PageRooms; after: PageRooms }): Promise<Result>;
  wishes(input: { task: Task; rooms: PageRooms; person: string }): Promise<WishExplanation[]>;
  csv(input: { task: Task; rooms: PageRooms; namesOnly: boolean }): Promise<string>;
}

/** Rooms, with everything that the page says about them. */
export interface Result {
  rooms: Card[];
  verdict: string;
  /** `'notice'`: someone has no wish met or shares again, or the pairs are not stable. `'bad'`: a rule is broken. */
  tone: 'good' | 'notice' | 'bad';
  /** Sentences under the verdict. */
  details?: string[];
  /** Broken rules, repeats or blocking pairs. */
  faults?: string[];
  /** Set when some people are left out because nothing stable was found: the odd cycles, with their sentences. */
  oddCycles?: { people: string[]; lines: string[] }[];
  /** Whether more time could give better rooms, or a proof. */
  isUnproved?: boolean;
  notes?: string[];
  /** The effect of the user's last move. */
  change?: ChangeDescription;
}

export interface Card extends AssignedRoom<string> {
  /** The groups of its people: one, unless a rule is broken. */
  groups: string[];
  /** For each person, the best wish that is met: its rank, or `'none'`, or `'no wishes'` if they chose nobody. */
  got: (number | 'none' | 'no wishes')[];
  breaksRule?: boolean;
}

export function cardsOf({ preferences, options }: PageQuestion, rooms: PageRooms): Card[] {
  return rooms.map(({ name, people }) => {
    const [ranks] = bestRanks(preferences, [people]);
    const labels = people.flatMap((person) => options.groups?.get(person) ?? []);
    return {
      name,
      people,
      groups: [...new Map(labels.map((label) => [foldLabel(label), label])).values()],
      got: people.map((person, at) =>
        preferences.get(person)?.length ? (ranks[at] ?? 'none') : 'no wishes',
      ),
    };
  });
}
