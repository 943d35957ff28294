import { tiersOf } from '../../preferences/instance';
import type { RoomInstance } from '../problem/room-instance';
import { NO_ROOM } from '../problem/room-list';
import type { RoomMeasures } from '../problem/room-types';

/** The measures of some rooms, straight from their definitions. `roomOf` has each person's room, or NO_ROOM. */
export function measureRooms<P>(instance: RoomInstance<P>, roomOf: ArrayLike<number>): RoomMeasures<P> {
  const { roster, lists, history } = instance;
  const { tier } = tiersOf(lists);
  const share = (a: number, b: number) => roomOf[a] !== NO_ROOM && roomOf[a] === roomOf[b];

  const withoutWish: P[] = [];
  // Wishes are counted by rank before they are divided, so that equally good rooms get exactly the same score.
  const metByTier: number[] = [];
  for (let person = 0; person < lists.size; person++) {
    const [from, to] = [lists.start[person], lists.start[person + 1]];
    let hasWish = false;
    for (let entry = from; entry < to; entry++) {
      if (!share(person, lists.other[entry])) continue;
      hasWish = true;
      metByTier[tier[entry]] = (metByTier[tier[entry]] ?? 0) + 1;
    }
    if (from < to && !hasWish) withoutWish.push(roster.people[person]);
  }
  const score = metByTier.reduce((sum, met, at) => sum + met / (at + 1), 0);

  // A pair is one number, which puts the pairs in input order and each of them once.
  const repeated = new Set<number>();
  for (const earlierRoom of history.flat()) {
    const present = earlierRoom.filter((person) => person >= 0);
    for (const a of present) {
      for (const b of present) if (a < b && share(a, b)) repeated.add(a * lists.size + b);
    }
  }
  const repeats = [...repeated]
    .sort((one, two) => one - two)
    .map((pair): [P, P] => [roster.people[Math.floor(pair / lists.size)], roster.people[pair % lists.size]]);
  return { withoutWish, score, repeats };
}
