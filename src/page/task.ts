import type { Decision } from '../io/inspect/decisions';
import type { AssignedRoom, Room } from '../rooms/problem/room-types';

// What the page collects from the user, and sends to the worker with each job. Saved work holds these as they are, so
// a change to a field needs a new version in worker/saved-work.ts.

/** A file or pasted cells. They are copied once, so a later change on disk has no effect. */
export interface Upload {
  id: number;
  name: string;
  content: string | Uint8Array;
}

/** The id only has to differ from that of other uploads, some of which the worker makes. */
export const uploadOf = (name: string, content: Upload['content']): Upload => ({
  id: Math.random(),
  name,
  content,
});

/**
 * A change to the people, made on the page. Like the rules, it gives people by their ids. An id is the name that the
 * file has, or that the person was added under, so it stays the same when they are renamed.
 */
export type PersonEdit = { person: string } & (
  | { kind: 'add'; wishes: string[] }
  | { kind: 'remove' }
  | { kind: 'rename'; name: string }
  | { kind: 'merge'; into: string }
  /** Unless it `overrides` the files, it holds only until they have an entry. */
  | { kind: 'label'; title: string; label: string; overrides: boolean }
  /** Someone who was added, or has gone, is not the `other`, whose name is alike. */
  | { kind: 'distinct'; other: string }
  /** Whether a refusal that only an earlier file has still counts. */
  | { kind: 'refusal'; other: string; counts: boolean }
);

export type ColumnUse = 'apart' | 'mix' | 'neither';

/** Which columns put people in groups, and which are balanced. */
export interface ColumnUses {
  /** For whichever column looks like a gender, so that it holds for another file too. */
  gender?: ColumnUse;
  others: { title: string; use: Exclude<ColumnUse, 'neither'> }[];
}

/** The files, and all that the user has said about them and their people. */
export interface Inputs {
  wishes: Upload;
  roster?: Upload;
  decisions: Decision[];
  edits: PersonEdit[];
  uses: ColumnUses;
  /** The ids in each of the files that these have replaced, and who refused whom in them. */
  formerPeople: string[][];
  formerRefusals: [string, string][];
}

/** Everything that the user chooses in the third step. */
export interface PageSettings {
  kind: 'rooms' | 'pairs';
  /** Which of `size`, `count` and `list` describes the rooms. */
  sizing: 'size' | 'count' | 'list';
  size: number;
  count: number;
  leftover: 'smaller' | 'larger';
  list: Room[];
  mayBeAlone: boolean;
  /** For pairs: whether people may share with someone they did not list. */
  unlisted: boolean;
  pairEveryone: boolean;
  trio: boolean;
  keepApart: string[][];
  keepTogether: string[][];
  /** Earlier rounds, oldest first. */
  earlier: Upload[];
  seed: string;
  /** In seconds. */
  timeLimit: number;
}

export const TIME_LIMITS = [
  [10, '10 seconds'],
  [60, '1 minute'],
  [600, '10 minutes'],
] as const;

export const DEFAULT_BEDS = 4;

export const DEFAULT_SETTINGS: PageSettings = {
  kind: 'rooms',
  sizing: 'size',
  size: DEFAULT_BEDS,
  count: 2,
  leftover: 'smaller',
  list: [
    { name: 'Room 1', beds: DEFAULT_BEDS },
    { name: 'Room 2', beds: DEFAULT_BEDS },
  ],
  mayBeAlone: false,
  unlisted: true,
  pairEveryone: false,
  trio: false,
  keepApart: [],
  keepTogether: [],
  earlier: [],
  seed: '0',
  timeLimit: 10,
};

export interface SettingsProps {
  settings: PageSettings;
  change(changes: Partial<PageSettings>): void;
}

export type PageRooms = AssignedRoom<string>[];

export interface Task {
  inputs: Inputs;
  settings: PageSettings;
  /** For a late change: the rooms as they were, with people by their ids. */
  existing?: PageRooms;
  /** How many people may leave their `existing` rooms, unless the rules force more. Without it, anyone may. */
  maxMoves?: number;
}

/** Whether no rooms are better: among all, or among those that leave the pinned people or the existing rooms in place. */
export type Proof = 'proved' | 'proved with pins' | 'proved for update' | 'unproved';

export const SAVED_WORK_ENDING = '.roommates.json';

/** Everything that "Save" keeps. */
export interface Work {
  /** The inputs and settings on the screen, which may be newer than those of the rooms. */
  task: Task;
  title: string;
  plan?: { task: Task; rooms: PageRooms; pins: string[]; proof?: Proof };
}

/** The same text for equal inputs, tasks or work. An upload counts by its id. */
export const keyOf = (value: unknown) =>
  JSON.stringify(value, (_, part) => (typeof part?.id === 'number' ? part.id : part));
