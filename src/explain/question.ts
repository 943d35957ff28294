import type { Worths } from '../io/reading/answer';
import type { Matching, PreferenceOptions, Ranking } from '../preferences/types';
import type { RoomOptions, RoomRules } from '../rooms/problem/room-types';
import { pairsWithin } from '../support/arrays';
import { wishesOf } from './ranks';

/** People's lists, with the options that say who may share. */
export interface Question {
  preferences: Map<string, Ranking<string>>;
  options: PreferenceOptions<string>;
}

/** A matching, perhaps with trios. */
export type PairsAndTrios = Matching<string> & { trios?: string[][] };

/** People's lists, with the rooms and their rules. Rooms that were made by hand can be checked with no sizes given. */
export interface RoomsQuestion {
  preferences: Map<string, Ranking<string>>;
  options: RoomRules<string> & Partial<RoomOptions<string>>;
  /** What to call each entry of `balance`. */
  balanceTitles?: string[];
}

/** A question that can be sent to another thread. A function cannot be, so `worth` goes as a table. */
export type PackedQuestion = RoomsQuestion & { worths?: Worths };

export function packQuestion(question: RoomsQuestion): PackedQuestion {
  const { preferences } = question;
  const { worth, ...options } = question.options;
  if (!worth) return question;
  const worthsOf = (person: string) =>
    new Map(wishesOf(preferences, person).map(({ other }) => [other, worth(person, other)]));
  const worths = new Map(Array.from(preferences.keys(), (person) => [person, worthsOf(person)]));
  return { ...question, options, worths };
}

export function unpackQuestion({ worths, ...question }: PackedQuestion): RoomsQuestion {
  if (!worths) return question;
  const worth = (person: string, other: string) => worths.get(person)?.get(other) as number;
  return { ...question, options: { ...question.options, worth } };
}

/** The pairs who shared a room in any round, to be used as `keepApart`. Names that are not in `people` are ignored. */
export function pairsWhoShared(
  history: string[][][],
  people: { has(name: string): boolean },
): [string, string][] {
  return history.flat().flatMap((room) => pairsWithin(room.filter((name) => people.has(name))));
}
