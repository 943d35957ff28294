import type { Matching, PreferenceOptions, Ranking } from '../preferences/types';
import type { RoomOptions, RoomRules } from '../rooms/problem/room-types';
import { pairsWithin } from '../support/arrays';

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
}

/** The pairs who shared a room in any round, to be used as `keepApart`. Names that are not in `people` are ignored. */
export function pairsWhoShared(
  history: string[][][],
  people: { has(name: string): boolean },
): [string, string][] {
  return history.flat().flatMap((room) => pairsWithin(room.filter((name) => people.has(name))));
}
