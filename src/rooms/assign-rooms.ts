import type { ListsByName, NameOf, PersonOf, PreferenceInput } from '../preferences/types';
import type { RoomOptions, RoomsResult } from './problem/room-types';
import { RoomSearch } from './search/room-search';

/**
 * Puts everyone in a room of any size. It keeps every rule, and searches for the fewest repeats of earlier rounds,
 * then the fewest people without a wish, then the highest score. This is not stability: two people may both prefer
 * each other to their roommates. The same input and seed give the same result on every machine.
 *
 * Rules that cannot be kept throw `CONFLICTING_CONSTRAINTS`. To prove the rooms best, use `optimizeRooms`.
 *
 * @example
 * ```ts
 * import { assignRooms } from 'stable-roommates';
 *
 * const wishes = { ann: ['bea'], bea: ['ann', 'cy'], cy: ['bea'], dee: ['eve'], eve: ['ann', 'dee'] };
 * const { rooms, withoutWish } = assignRooms(wishes, { rooms: 3 });
 * console.log(rooms.map(({ people }) => people.join(' ')), withoutWish);
 * // => [ 'ann bea cy', 'dee eve' ] []
 * ```
 */
export function assignRooms<Key extends PropertyKey, Input>(
  preferences: Input & ListsByName<Key>,
  options: RoomOptions<NoInfer<NameOf<Key>>>,
): RoomsResult<NameOf<Key> & PersonOf<Input>>;
/** The same, for a `Map`, index lists or a `scoreSource`. */
export function assignRooms<Input extends PreferenceInput>(
  preferences: Input,
  options: RoomOptions<PersonOf<Input>>,
): RoomsResult<PersonOf<Input>>;
export function assignRooms(preferences: unknown, options: RoomOptions<unknown>): RoomsResult<unknown> {
  const search = new RoomSearch(preferences, options);
  Array.from(search.run());
  return search.result();
}
