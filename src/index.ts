/**
 * The solver, its sources and the checkers. This entry uses no Node built-ins.
 *
 * @module stable-roommates
 */

export type { BrokenRule } from './check/broken-rules';
export { checkRooms, type RoomsCheck, type RoomsToCheck } from './check/check-rooms';
export { type BlockingOptions, findBlockingPairs } from './check/find-blocking-pairs';
export { isStablePartition } from './check/is-stable-partition';
export type { MatchingOptions } from './check/read-matching';
export { type MatchingSummary, summarizeMatching } from './check/summarize-matching';
export { type PairEveryoneOptions, type PairEveryoneResult, pairEveryone } from './pairs/pair-everyone';
export type { Solution } from './pairs/solution';
export { type SolveOptions, solveRoommates } from './pairs/solve-roommates';
export { stableMatchings } from './pairs/stable-matchings';
export type {
  AssignedRoom,
  Room,
  RoomMeasures,
  RoomOptions,
  RoomRules,
  RoomsResult,
} from './preferences/room-types';
export type {
  GroupLabels,
  Matching,
  Pairs,
  PersonOf,
  PreferenceOptions,
  Preferences,
  Ranking,
} from './preferences/types';
export type { Model } from './random/models/model';
export type { RandomGenerator, RandomOptions, Seed } from './random/streams';
export { assignRooms } from './rooms/assign-rooms';
export { type RandomInstanceOptions, solveRandomInstance } from './skip/solve-random-instance';
export { denseSource } from './sources/dense/dense-source';
export { randomDenseSource } from './sources/dense/random-dense-source';
export type { Hooks, ReadCounts, Stats } from './sources/instrumentation';
export { keyedRandomSource } from './sources/keyed/keyed-random-source';
export { lazyRandomSource } from './sources/lazy/lazy-random-source';
export { type RandomPreferencesOptions, randomPreferences } from './sources/models/random-preferences';
export type { PreferenceEntry, PreferenceSource } from './sources/source';
export { type ErrorCode, RoommatesError, type Warning } from './support/error';
export type { MemoryOptions } from './support/memory';
export type { WarningCode } from './support/warning-code';
