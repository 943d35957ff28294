import type { ChangeDescription } from '../../explain/describe-change';
import type { WishExplanation } from '../../explain/describe-wishes';
import { bestRanks } from '../../explain/ranks';
import { countLabels } from '../../explain/rooms/remarks';
import type { AssignedRoom } from '../../rooms/problem/room-types';
import { groupBy } from '../../support/arrays';
import type { PageRooms, Proof, Task } from '../task';
import type { PageQuestion } from './question';

/** The jobs that have one implementation for rooms and another for stable pairs. */
export interface SolverJobs {
  /** `pinned` holds only the ids of those who are to stay where they are. */
  solve(input: { task: Task; pinned: PageRooms }, onProgress: (best: Solved) => void): Promise<Solved>;
  /** Checks rooms that were saved, or that the user has changed from those `before`. */
  review(input: { task: Task; before?: PageRooms; after: PageRooms }): Promise<Result>;
  wishes(input: { task: Task; rooms: PageRooms; person: string }): Promise<WishExplanation[]>;
  csv(input: { task: Task; rooms: PageRooms; namesOnly: boolean }): Promise<string>;
}

/** What a search found, and the pins that it kept. */
export type Solved = Result & { pins: string[] };

/** Rooms, with everything that the page says about them. */
export interface Result {
  rooms: Card[];
  /** Each person's id, by their name. */
  ids: Map<string, string>;
  /** One short sentence. */
  verdict: string;
  /** `'good'` only if nothing needs a look. `'bad'` if a rule is broken. */
  tone: 'good' | 'notice' | 'bad';
  /** One line on what needs a look, and the sentences that say all of it. */
  brief: string;
  details: string[];
  /** Set when some people are left out because nothing stable was found: the odd cycles, with their sentences. */
  oddCycles?: { people: string[]; lines: string[] }[];
  /** It is not set if there is nothing to prove, or the rooms were changed by hand. */
  proof?: Proof;
  notes?: string[];
  /** The effect of the user's last move. */
  change?: ChangeDescription;
  /** How the rooms differ from those that existed before a late change. */
  update?: Update;
}

export interface Update {
  moved: { person: string; from: string; to: string }[];
  joined: { person: string; to: string }[];
  left: string[];
  /** With `maxMoves` moves in all, the `helped` would be with someone they chose, and the `harmed` would not. */
  offer?: { maxMoves: number; helped: string[]; harmed: string[] };
}

/** Why someone needs a look, with the most serious first. */
export const MARKS = ['Alone', 'Group guessed', 'No wish met', 'Did not answer'] as const;
export type Mark = (typeof MARKS)[number];

export interface Card extends AssignedRoom<string> {
  /** The group that most of its people are in. */
  group?: string;
  /** For each column that is balanced, how many people have each label. */
  makeUp: string[];
  /** One list for each person. */
  marks: Mark[][];
  breaksRule?: boolean;
}

export function cardsOf({ preferences, people, labels }: PageQuestion, rooms: PageRooms) {
  const silent = new Set(people.all.filter(({ hasAnswered }) => !hasAnswered).map(({ name }) => name));
  const cards = rooms.map(({ name, people }): Card => {
    const [ranks] = bestRanks(preferences, [people]);
    const marksOf = (person: string, at: number) => {
      const applies: Record<Mark, boolean> = {
        Alone: people.length === 1,
        'Group guessed': labels.columns.some(({ guessed }) => guessed.has(person)),
        'No wish met': ranks[at] === null && preferences.get(person)?.length !== 0,
        'Did not answer': silent.has(person),
      };
      return MARKS.filter((mark) => applies[mark]);
    };
    const byGroup = groupBy(people, (person) => labels.groups?.get(person));
    return {
      name,
      people,
      group: [...byGroup].sort(([, one], [, two]) => two.length - one.length)[0]?.[0],
      makeUp: labels.columns
        .filter(({ use }) => use === 'mix' && people.length > 0)
        .map((column) => countLabels(people.flatMap((person) => column.labels.get(person) ?? []))),
      marks: people.map(marksOf),
    };
  });
  return { rooms: cards, ids: new Map(people.all.map(({ id, name }) => [name, id])) };
}
