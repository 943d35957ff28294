import { allocate } from '../../support/memory';
import { fraction, type ListRequest, type ListWriter } from './list-writer';
import { nearestLists } from './nearest';

export function euclideanLists(request: ListRequest, dimensions: number): ListWriter {
  const points = randomPoints(request, dimensions);
  return nearestLists(request, {
    points,
    dimensions,
    cost: (person, low, high, at) => distanceToBox(points, person * dimensions, dimensions, low, high, at),
  });
}

/** A point is a place in the unit square and, as its third coordinate, a fame. */
export function fameLists(request: ListRequest, greatestFame: number): ListWriter {
  const [dimensions, fameAxis] = [3, 2];
  const points = randomPoints(request, dimensions);
  for (let at = fameAxis; at < points.length; at += dimensions) points[at] *= greatestFame;
  return nearestLists(request, {
    points,
    dimensions,
    cost: (person, low, high, at) =>
      distanceToBox(points, person * dimensions, 2, low, high, at) - high[at + fameAxis],
  });
}

/** A point is a person's attributes. The higher their weighted sum, the lower the cost. */
export function attributeLists(request: ListRequest, dimensions: number): ListWriter {
  const points = randomPoints(request, dimensions);
  const weights = randomPoints(request, dimensions);
  return nearestLists(request, {
    points,
    dimensions,
    cost(person, _low, high, at) {
      let sum = 0;
      for (let axis = 0; axis < dimensions; axis++)
        sum += weights[person * dimensions + axis] * high[at + axis];
      return -sum;
    },
  });
}

function randomPoints({ size, random }: ListRequest, dimensions: number): Float64Array {
  const points = allocate(Float64Array, size * dimensions);
  for (let at = 0; at < points.length; at++) points[at] = fraction(random);
  return points;
}

/** From the point that starts at `points[from]` to the nearest point of a box, along the first `axes` axes. */
function distanceToBox(
  points: Float64Array,
  from: number,
  axes: number,
  low: Float64Array,
  high: Float64Array,
  at: number,
): number {
  let squares = 0;
  for (let axis = 0; axis < axes; axis++) {
    // At most one of these is positive. Adding its absolute value to each keeps that one without a branch.
    const under = low[at + axis] - points[from + axis];
    const over = points[from + axis] - high[at + axis];
    const gap = (under + Math.abs(under) + (over + Math.abs(over))) / 2;
    squares += gap * gap;
  }
  return Math.sqrt(squares);
}
