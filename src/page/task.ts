import type { ParseOptions } from '../io/reading/options';
import type { Room } from '../rooms/problem/room-types';

// What the page gathers, and hands to the worker with each job.

/** A file or pasted cells. They are copied once, so a later change on disk does not reach them. */
export interface Upload {
  id: number;
  name: string;
  content: string | Uint8Array;
}

/** The file of wishes, with the options that the user's answers have set. */
export interface Source {
  upload: Upload;
  options: ParseOptions;
}

export type Couple = [string, string];

/** All that the third step asks. */
export interface Choices {
  kind: 'rooms' | 'pairs';
  /** Which of `size` and `list` describes the rooms. */
  sizing: 'size' | 'list';
  size: number;
  leftover: 'smaller' | 'larger';
  list: Room[];
  /** For pairs: whether people may share with someone whom they did not list. */
  unlisted: boolean;
  pairEveryone: boolean;
  trio: boolean;
  keepApart: Couple[];
  keepTogether: Couple[];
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

export const FIRST_CHOICES: Choices = {
  kind: 'rooms',
  sizing: 'size',
  size: 4,
  leftover: 'smaller',
  list: [
    { name: 'Room 1', beds: 4 },
    { name: 'Room 2', beds: 4 },
  ],
  unlisted: true,
  pairEveryone: false,
  trio: false,
  keepApart: [],
  keepTogether: [],
  earlier: [],
  seed: '0',
  timeLimit: 10,
};

/** What each part of that step is given. */
export interface ChoicesProps {
  choices: Choices;
  change(some: Partial<Choices>): void;
}

export interface Task {
  source: Source;
  choices: Choices;
}
