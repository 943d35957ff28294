import { Shortlist } from '../shortlist';
import { everyone, type ListRequest, type ListWriter } from './list-writer';

/** However short the lists are, a box of this many people is not split. */
const MIN_LEAF_SIZE = 32;

/** People as points, and how each judges a point. */
interface Space {
  /** Everyone's coordinates, end to end. */
  points: Float64Array;
  dimensions: number;
  /**
   * The least cost to `person` of any point in the box whose corners start at `low[at]` and `high[at]`. A lower cost
   * is preferred. One point is a box whose corners are the same.
   */
  cost(person: number, low: Float64Array, high: Float64Array, at: number): number;
}

/** A node of a k-d tree: some people, and the smallest box around them. */
interface Box {
  people: Int32Array;
  low: Float64Array;
  high: Float64Array;
  halves?: [Box, Box];
}

/**
 * Lists people by rising cost. Short lists do not cost n each: the search passes over every box that cannot
 * improve the list. For long lists the tree is a single box, and the search is one sort.
 */
export function nearestLists({ size, length }: ListRequest, space: Space): ListWriter {
  const { points, dimensions, cost } = space;
  const leafSize = Math.min(size, Math.max(MIN_LEAF_SIZE, 2 * length));
  const root = boxAround(everyone(size), space, leafSize);
  const best = new Shortlist(length, leafSize);

  const search = (person: number, { people, halves }: Box) => {
    if (!halves) {
      for (let at = 0; at < people.length; at++) {
        const other = people[at];
        if (other !== person) best.offer(other, cost(person, points, points, other * dimensions));
      }
      best.trim();
      return;
    }
    // The more promising half goes first, so that the other can more often be passed over.
    const bounds = halves.map(({ low, high }) => cost(person, low, high, 0));
    for (const half of bounds[0] <= bounds[1] ? [0, 1] : [1, 0]) {
      if (bounds[half] < best.costToBeat) search(person, halves[half]);
    }
  };
  return (person, list) => {
    best.clear();
    search(person, root);
    list.set(best.people.subarray(0, length));
  };
}

/** Points are uniform, so cutting each box across the middle of its longest side balances the tree. */
function boxAround(people: Int32Array, space: Space, leafSize: number): Box {
  const { points, dimensions } = space;
  const low = new Float64Array(dimensions).fill(Infinity);
  const high = new Float64Array(dimensions).fill(-Infinity);
  let longest = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    for (const person of people) {
      low[axis] = Math.min(low[axis], points[person * dimensions + axis]);
      high[axis] = Math.max(high[axis], points[person * dimensions + axis]);
    }
    if (high[axis] - low[axis] > high[longest] - low[longest]) longest = axis;
  }
  if (people.length <= leafSize) return { people, low, high };

  // Move those below the middle to the front.
  const middle = (low[longest] + high[longest]) / 2;
  let cut = 0;
  for (let at = 0; at < people.length; at++) {
    const person = people[at];
    if (points[person * dimensions + longest] >= middle) continue;
    people[at] = people[cut];
    people[cut++] = person;
  }
  const lower = boxAround(people.subarray(0, cut), space, leafSize);
  const upper = boxAround(people.subarray(cut), space, leafSize);
  return { people, low, high, halves: [lower, upper] };
}
