import type { PreferenceOptions } from '../../preferences/types';
import type { Warning } from '../../support/error';

/** A room that people can be put in. It stays empty, or holds from `least` to `beds` people. */
export interface Room {
  /** Default: `'Room 1'`, `'Room 2'` and so on, by its position in the list. */
  name?: string;
  /** The most people that it holds. */
  beds: number;
  /** The fewest people that it holds, unless it is empty. Default: 1. */
  least?: number;
  /** The label in `groups` of those who may use it. Default: any one group. */
  group?: string | number;
}

/** The rooms, the rules and the earlier rounds. These mean the same in every function about rooms. */
export interface RoomRules<P> extends Pick<PreferenceOptions<P>, 'unknown' | 'groups'> {
  /**
   * A list of rooms, or a size. A size uses the fewest rooms that can hold everyone, with at most that many people
   * in each. Each group then has its own rooms, whose sizes are within one of each other. They are named
   * `'Room 1'`, `'Room 2'` and so on.
   */
  rooms?: number | readonly Room[];
  /** With a size: `'larger'` makes rooms of at least that size, so nine in twos make one trio. Default: `'smaller'`. */
  leftover?: 'smaller' | 'larger';
  /** Pairs who never share. */
  keepApart?: PreferenceOptions<P>['keepApart'];
  /** People who always share. An entry names two or more, and entries with a person in common join up. */
  keepTogether?: readonly (readonly P[])[];
  /** Pairs of a person and the name of the room that they must be in. */
  place?: readonly (readonly (P | string)[])[];
  /** Earlier rounds, oldest first, each a list of rooms. People who have left are ignored. */
  history?: readonly (readonly (readonly (P | string | number)[])[])[];
}

/** Options of {@link assignRooms}. */
export interface RoomOptions<P> extends RoomRules<P> {
  /** A list of rooms, or a size; see {@link RoomRules}. */
  rooms: number | readonly Room[];
  /** Chooses among equally good rooms, and steers the search. Default: 0. */
  seed?: number | bigint | string;
  /** Multiplies the number of steps that the search takes, and so its time. Default: 1. */
  effort?: number;
}

/** One room and its people. */
export interface AssignedRoom<P> {
  /** The room's name. */
  name: string;
  /** In input order. */
  people: P[];
}

/** How good some rooms are. Fewer `repeats` come first, then fewer people `withoutWish`, then a higher `score`. */
export interface RoomMeasures<P> {
  /** Those who listed someone, and share with nobody whom they listed. */
  withoutWish: P[];
  /** Each wish that is met counts 1 / its rank. Ranks start at 1, and a tie is one rank. */
  score: number;
  /** The pairs who share, and have shared in `history`. */
  repeats: [P, P][];
}

/** The answer of {@link assignRooms}. It keeps every rule. */
export interface RoomsResult<P> extends RoomMeasures<P> {
  /** Every room, in the order given, even one that stays empty. */
  rooms: AssignedRoom<P>[];
  /** Whether it is proved that no rooms do better on `repeats`, `withoutWish` and `score`. */
  optimal: boolean;
  /** What was mended in the input. */
  warnings: Warning[];
}
