import type { Groups } from '../../preferences/groups';
import { tiersOf } from '../../preferences/instance';
import { groupBy, range, sumOf } from '../../support/arrays';
import type { RoomInstance } from '../problem/room-instance';
import { NO_ROOM } from '../problem/room-list';
import type { RoomMeasures } from '../problem/room-types';
import type { GivenRoom } from './broken-rules';

/** The measures of some rooms, straight from their definitions. `roomOf` has each person's room, or NO_ROOM. */
export function measureRooms<P>(
  instance: RoomInstance<P>,
  given: readonly GivenRoom[],
  roomOf: ArrayLike<number>,
): RoomMeasures<P> {
  const share = (a: number, b: number) => roomOf[a] !== NO_ROOM && roomOf[a] === roomOf[b];
  const names = new Map(given.map(({ position, name }) => [position, name]));
  const isMoved = (person: number) => {
    const before = instance.previousNameOf[person];
    return before !== undefined && roomOf[person] !== NO_ROOM && names.get(roomOf[person]) !== before;
  };
  return {
    ...measureWishes(instance, share),
    repeats: repeatsOf(instance, share),
    imbalance: sumOf(instance.balance, (entry) => imbalanceOf(entry, instance.groups, roomOf)),
    moved: instance.roster.people.filter((_, person) => isMoved(person)),
  };
}

type Share = (a: number, b: number) => boolean;

function measureWishes<P>({ roster, lists, worths }: RoomInstance<P>, share: Share) {
  const withoutWish: P[] = [];
  const metEntries: number[] = [];
  for (let person = 0; person < lists.size; person++) {
    const [from, to] = [lists.start[person], lists.start[person + 1]];
    const metBefore = metEntries.length;
    for (let entry = from; entry < to; entry++) if (share(person, lists.other[entry])) metEntries.push(entry);
    if (from < to && metEntries.length === metBefore) withoutWish.push(roster.people[person]);
  }
  // Wishes are sorted, or counted by rank, before they are added, so that equally good rooms get exactly the same score.
  if (worths)
    return { withoutWish, score: sumOf(Float64Array.from(metEntries, (entry) => worths[entry]).sort()) };
  const { tier } = tiersOf(lists);
  const metByTier: number[] = [];
  for (const entry of metEntries) metByTier[tier[entry]] = (metByTier[tier[entry]] ?? 0) + 1;
  return { withoutWish, score: metByTier.reduce((sum, met, at) => sum + met / (at + 1), 0) };
}

/** The imbalance of one entry of `balance`. In a room that mixes groups, each group's people count as a room. */
function imbalanceOf(entry: Groups, groups: Groups, roomOf: ArrayLike<number>): number {
  const labelOf = (person: number) => entry.groupOf[person];
  let imbalance = 0;
  for (const group of groupBy(range(roomOf.length), (person) => groups.groupOf[person]).values()) {
    const holdersByLabel = groupBy(group, labelOf);
    for (const [room, people] of groupBy(group, (person) => roomOf[person])) {
      if (room === NO_ROOM) continue;
      const inRoom = groupBy(people, labelOf);
      for (const [label, holders] of holdersByLabel) {
        const count = inRoom.get(label)?.length ?? 0;
        const share = (holders.length * people.length) / group.length;
        imbalance += Math.max(0, Math.floor(share) - count, count - Math.ceil(share));
      }
    }
  }
  return imbalance;
}

function repeatsOf<P>({ roster, lists, history }: RoomInstance<P>, share: Share): [P, P][] {
  // A pair is one number, which puts the pairs in input order and each of them once.
  const repeated = new Set<number>();
  for (const earlierRoom of history.flat()) {
    const present = earlierRoom.filter((person) => person >= 0);
    for (const a of present) {
      for (const b of present) if (a < b && share(a, b)) repeated.add(a * lists.size + b);
    }
  }
  return [...repeated]
    .sort((one, two) => one - two)
    .map((pair): [P, P] => [roster.people[Math.floor(pair / lists.size)], roster.people[pair % lists.size]]);
}
