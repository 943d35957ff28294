import type { WishStory } from '../../decide/describe-wishes';
import type { Task } from '../task';
import type { Rooms } from './question';
import type { Result } from './result';

/** The jobs that rooms and stable pairs each do in their own way. */
export interface Kind {
  /** `pinned` holds only the people who are to stay where they are. */
  solve(task: Task, pinned: Rooms, onProgress: (best: Result) => void): Promise<Result>;
  /** Judges a move by hand. */
  review(task: Task, before: Rooms, after: Rooms): Promise<Result>;
  wishes(task: Task, rooms: Rooms, person: string): Promise<WishStory[]>;
  csv(task: Task, rooms: Rooms, namesOnly: boolean): Promise<string>;
}
