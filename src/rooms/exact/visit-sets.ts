import { addLinkCost } from '../problem/cost';
import { BROKEN, type Cost, compareCosts, LEVELS, NOWHERE, RECENCY, WITHOUT_WISH } from '../problem/levels';
import type { Part } from '../problem/part';
import { ANY_GROUP } from '../problem/room-list';

/** Which sets of people a program chooses among: the possible clusters, or the possible whole rooms. */
export type SetKind = 'clusters' | 'rooms';

/**
 * Shows `visit` each set that keeps the rules, fits a room and is no worse by itself than `ceiling`, until it returns
 * false, `steps` links have been read or time runs out. Returns whether it came to the end. The arrays that it shows are reused.
 *
 * This is Wernicke's ESU, on parties: a set grows from its first party, and only by parties that come later and
 * that no earlier step could have added. So each connected set is met once.
 */
export function visitSets(
  part: Part,
  kind: SetKind,
  ceiling: Cost,
  steps: number,
  hasTime: () => boolean,
  visit: (people: readonly number[], cost: Cost) => boolean,
): boolean {
  const { links, partyOf, placeOf, groupOf, hasWishes, rooms } = part;
  const people: number[] = [];
  const cost = new Float64Array(LEVELS);
  const isIn = new Uint8Array(part.size);
  const wishesMet = new Int32Array(part.size);
  /** A stack of the parties that the set may grow by, each as its first person. isCandidate marks them. */
  const candidates: number[] = [];
  const isCandidate = new Uint8Array(part.size);
  let stepsLeft = steps;
  let setsMet = 0;

  const countWish = (person: number, sign: number) => {
    if (2 * wishesMet[person] + sign === 1) cost[WITHOUT_WISH] -= sign;
    wishesMet[person] += sign;
  };
  /** Adds a person to the set; with a `sign` of -1, takes the last one out again. */
  const add = (person: number, sign: number) => {
    stepsLeft -= 1 + links.start[person + 1] - links.start[person];
    cost[WITHOUT_WISH] += sign * hasWishes[person];
    for (let link = links.start[person]; link < links.start[person + 1]; link++) {
      if (!isIn[links.other[link]]) continue;
      addLinkCost(cost, links, link, sign);
      if (links.wish[link] > 0) countWish(person, sign);
      if (links.wished[link] > 0) countWish(links.other[link], sign);
    }
    isIn[person] = Number(sign > 0);
    if (sign > 0) people.push(person);
    else people.pop();
  };
  const offerCandidate = (first: number) => {
    if (first <= people[0] || isCandidate[first] || groupOf[first] !== groupOf[people[0]]) return;
    isCandidate[first] = 1;
    candidates.push(first);
  };

  /** Adds a party, visits that set, and grows it by the candidates from `next` on. `beds` is what it may fill. */
  const grow = (first: number, next: number, beds: number, isPlaced: boolean): boolean => {
    const party = partyOf[first];
    const place = placeOf[first];
    const limit = place === NOWHERE ? beds : rooms[place].beds;
    if (people.length + party.length > limit || (isPlaced && place !== NOWHERE)) return true;
    for (const person of party) add(person, 1);
    const candidatesBefore = candidates.length;
    let goesOn = stepsLeft > 0 && (++setsMet % 4096 !== 0 || hasTime());
    // More people never mend a rule or a repeat, but they may meet a wish.
    if (cost[BROKEN] === 0 && compareCosts(cost, ceiling, RECENCY) <= 0) {
      if (compareCosts(cost, ceiling, WITHOUT_WISH) <= 0) goesOn &&= visit(people, cost);
      if (people.length < limit) {
        if (kind === 'clusters') {
          for (const person of party) {
            for (let link = links.start[person]; link < links.wishesEnd[person]; link++) {
              offerCandidate(partyOf[links.other[link]][0]);
            }
          }
        } else if (first === people[0]) for (const [other] of part.parties) offerCandidate(other);
        for (let at = next; at < candidates.length && goesOn; at++) {
          goesOn = grow(candidates[at], at + 1, limit, isPlaced || place !== NOWHERE);
        }
      }
    }
    while (candidates.length > candidatesBefore) isCandidate[candidates.pop() as number] = 0;
    for (let at = party.length - 1; at >= 0; at--) add(party[at], -1);
    return goesOn;
  };

  const mostBeds = new Map<number, number>();
  for (const { group, beds } of rooms) mostBeds.set(group, Math.max(beds, mostBeds.get(group) ?? 0));
  const bedsFor = (group: number) => Math.max(mostBeds.get(group) ?? 0, mostBeds.get(ANY_GROUP) ?? 0);
  return part.parties.every(([first]) => grow(first, 0, bedsFor(groupOf[first]), false));
}
