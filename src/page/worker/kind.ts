import type { WishExplanation } from '../../explain/describe-wishes';
import type { Task } from '../task';
import type { PageRooms } from './question';
import type { Result } from './result';

/** The jobs that rooms and stable pairs each do in their own way. */
export interface Kind {
  /** `pinned` holds only the people who are to stay where they are. */
  solve(task: Task, pinned: PageRooms, onProgress: (best: Result) => void): Promise<Result>;
  /** Judges a move by hand. */
  review(task: Task, before: PageRooms, after: PageRooms): Promise<Result>;
  wishes(task: Task, rooms: PageRooms, person: string): Promise<WishExplanation[]>;
  csv(task: Task, rooms: PageRooms, namesOnly: boolean): Promise<string>;
}
