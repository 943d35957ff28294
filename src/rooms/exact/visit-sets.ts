import { LabelCounts } from '../problem/label-counts';
import { addPairCost, addPersonCost, type Cost, compareCosts, Line, zeroCost } from '../problem/objective';
import type { Part } from '../problem/part';
import { maxBedsByGroup, NO_ROOM } from '../problem/room-list';
import { WishCounts } from '../problem/wish-counts';
import { MAX_SET_STEPS } from '../tuning';

/** Which sets of people a program chooses among: the possible components, or the possible whole rooms. */
export type SetKind = 'components' | 'rooms';

/** Reading the clock is slow beside making a set. */
const SETS_PER_CLOCK_READING = 4096;

/** People who share, with the terms of their pairs and of themselves. A whole room also has its imbalance. */
export class GrowingSet {
  readonly people: number[] = [];
  readonly cost = zeroCost();
  /** The work done so far: one step for each person added or removed, and one for each of their links. */
  steps = 0;
  private readonly isIn = new Uint8Array(this.part.size);
  private readonly wishes = new WishCounts(this.part);
  private readonly labels: LabelCounts | undefined;

  constructor(
    private readonly part: Part,
    kind: SetKind,
  ) {
    if (kind === 'rooms' && part.labels.count > 0) this.labels = new LabelCounts(part.labels);
  }

  add(person: number): void {
    this.countTerms(person, 1);
    this.isIn[person] = 1;
    this.people.push(person);
  }

  removeLast(): void {
    const person = this.people.pop() as number;
    this.isIn[person] = 0;
    this.countTerms(person, -1);
  }

  private countTerms(person: number, sign: number): void {
    const { part, cost, isIn } = this;
    const { links } = part;
    this.steps += 1 + links.start[person + 1] - links.start[person];
    // A person enters and leaves with no wish met. `countLink` takes their term away once one is.
    addPersonCost(cost, part, person, sign);
    for (let link = links.start[person]; link < links.start[person + 1]; link++) {
      if (!isIn[links.other[link]]) continue;
      addPairCost(cost, links, link, sign);
      this.wishes.countLink(cost, person, link, sign);
    }
    if (!this.labels) return;
    this.steps += part.labels.count;
    this.labels.count(person, sign);
    cost[Line.Imbalance] = this.labels.imbalance;
  }
}

/**
 * Shows `visit` each set that keeps the rules, fits a room and is no worse by itself than `ceiling`. It stops early
 * if `visit` returns false, or if the steps or the time run out, and returns whether it came to the end.
 * The arrays that it shows are reused.
 *
 * This is Wernicke's ESU, on parties: a set grows from its first party, and only by parties that come later and
 * that no earlier step could have added. So each connected set is met once.
 */
export function visitSets(
  part: Part,
  kind: SetKind,
  ceiling: Cost,
  hasTime: () => boolean,
  visit: (people: readonly number[], cost: Cost) => boolean,
): boolean {
  const { links, partyOf, placeOf, groupOf, rooms } = part;
  const set = new GrowingSet(part, kind);
  const { people, cost } = set;
  /** A stack of the parties that the set may grow by, each as its first person. isCandidate marks them. */
  const candidates: number[] = [];
  const isCandidate = new Uint8Array(part.size);
  let setsMet = 0;

  const offerCandidate = (first: number) => {
    if (first <= people[0] || isCandidate[first] || groupOf[first] !== groupOf[people[0]]) return;
    isCandidate[first] = 1;
    candidates.push(first);
  };

  /** A component may grow by the friends of each party that joins it, and a whole room by anyone. */
  const offerCandidatesAfter = (first: number) => {
    if (kind === 'components') {
      for (const person of partyOf[first]) {
        for (let link = links.start[person]; link < links.wishesEnd[person]; link++)
          offerCandidate(partyOf[links.other[link]][0]);
      }
    } else if (first === people[0]) {
      for (const [other] of part.parties) offerCandidate(other);
    }
  };

  /**
   * Adds the party of `first`, visits that set, and grows it by the candidates from `next` on. It may fill `beds`,
   * and `isPlaced` if it holds a placed party already. Returns false to stop the whole walk.
   */
  const grow = (first: number, next: number, beds: number, isPlaced: boolean): boolean => {
    const party = partyOf[first];
    const place = placeOf[first];
    const limit = place === NO_ROOM ? beds : rooms[place].beds;
    if (people.length + party.length > limit || (isPlaced && place !== NO_ROOM)) return true;
    for (const person of party) set.add(person);
    const candidatesBefore = candidates.length;
    let goesOn = set.steps < MAX_SET_STEPS && (++setsMet % SETS_PER_CLOCK_READING !== 0 || hasTime());
    // More people never mend a rule or a repeat. They may meet a wish or mend the balance, so such a set still grows.
    const isHopeless = cost[Line.BrokenRules] > 0 || compareCosts(cost, ceiling, Line.Recency) > 0;
    if (!isHopeless && compareCosts(cost, ceiling, Line.Imbalance) <= 0) goesOn &&= visit(people, cost);
    if (!isHopeless && people.length < limit) {
      offerCandidatesAfter(first);
      for (let at = next; at < candidates.length && goesOn; at++)
        goesOn = grow(candidates[at], at + 1, limit, isPlaced || place !== NO_ROOM);
    }
    while (candidates.length > candidatesBefore) isCandidate[candidates.pop() as number] = 0;
    for (let removed = 0; removed < party.length; removed++) set.removeLast();
    return goesOn;
  };

  const maxBedsFor = maxBedsByGroup(rooms);
  return part.parties.every(([first]) => grow(first, 0, maxBedsFor(groupOf[first]), false));
}
