import type { RoomOptions, RoomsResult } from '../../preferences/room-types';
import type { ListsByName, NameOf, PersonOf, Preferences } from '../../preferences/types';
import { RoomSearch } from '../../rooms/search';
import { checkCallback, checkPositive } from '../../support/arguments';

/** Options of {@link optimizeRooms}. */
export interface OptimizeRoomsOptions<P> extends RoomOptions<P> {
  /**
   * Seconds from the call, after which the best so far is returned. The search of `assignRooms` is always finished
   * first, so that the result is never worse than its. Default: 60.
   */
  timeLimit?: number;
  /** Is given a first result early, and then each better one as soon as it is found. All of them keep the rules. */
  onProgress?: (best: RoomsResult<P>) => void;
}

/**
 * The rooms of `assignRooms`, improved and proved best by integer programming where that is within reach.
 * The work is done on the calling thread. A result that is `optimal` is the same on every machine.
 *
 * @example
 * ```ts
 * import { optimizeRooms } from 'stable-roommates/optimize';
 *
 * // Thirty people in a ring, who each wish for the next.
 * const wishes = Array.from({ length: 30 }, (_, person) => [(person + 1) % 30]);
 * const { withoutWish, score, optimal } = await optimizeRooms(wishes, { rooms: 3, timeLimit: 30 });
 * console.log(withoutWish.length, score, optimal);
 * // => 10 20 true
 * ```
 */
export function optimizeRooms<Key extends PropertyKey, Input>(
  preferences: Input & ListsByName<Key>,
  options: OptimizeRoomsOptions<NoInfer<NameOf<Key>>>,
): Promise<RoomsResult<NameOf<Key> & PersonOf<Input>>>;
/** The same, for a `Map` or index lists. */
export function optimizeRooms<Input extends Preferences>(
  preferences: Input,
  options: OptimizeRoomsOptions<PersonOf<Input>>,
): Promise<RoomsResult<PersonOf<Input>>>;
export async function optimizeRooms<P>(
  preferences: unknown,
  options: OptimizeRoomsOptions<P>,
): Promise<RoomsResult<P>> {
  checkPositive('timeLimit', options?.timeLimit ?? 60);
  checkCallback('onProgress', options?.onProgress);
  const search = new RoomSearch<P>(preferences, options);
  for (const _ of search.run()) options.onProgress?.(search.result());
  return search.result();
}
