import type { ParseOptions } from '../io/reading/options';
import type { Room } from '../rooms/problem/room-types';

// What the page collects from the user, and sends to the worker with each job.

/** A file or pasted cells. They are copied once, so a later change on disk has no effect. */
export interface Upload {
  id: number;
  name: string;
  content: string | Uint8Array;
}

/** The file of wishes, with the options that the user's answers have set. */
export interface WishFile {
  upload: Upload;
  options: ParseOptions;
}

/** Everything that the user chooses in the third step. */
export interface PageSettings {
  kind: 'rooms' | 'pairs';
  /** Which of `size` and `list` describes the rooms. */
  sizing: 'size' | 'list';
  size: number;
  leftover: 'smaller' | 'larger';
  list: Room[];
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
  leftover: 'smaller',
  list: [
    { name: 'Room 1', beds: DEFAULT_BEDS },
    { name: 'Room 2', beds: DEFAULT_BEDS },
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

export interface SettingsProps {
  settings: PageSettings;
  change(changes: Partial<PageSettings>): void;
}

export interface Task {
  wishFile: WishFile;
  settings: PageSettings;
}
