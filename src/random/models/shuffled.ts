import { type IndexArray, indexArray } from '../../support/memory';
import { below } from '../draw';
import type { RandomGenerator } from '../streams';
import { everyone, fraction, type ListRequest, type ListWriter } from './list-writer';

/** The first group is the people below `proportion * size`, rounded down. With a proportion of 0, lists are uniform. */
export function twoGroupLists({ size, random }: ListRequest, proportion: number): ListWriter {
  const people = everyone(size);
  // 0.29 * 100 is just under 29 in floating point, but 29 / 100 is exactly 0.29.
  const nearest = Math.round(proportion * size);
  const boundary = nearest / size > proportion ? nearest - 1 : nearest;
  const groups = [people.subarray(0, boundary), people.subarray(boundary)];
  return (person, list) => {
    const [own, other] = person < boundary ? groups : groups.toReversed();
    const filled = drawInto(list, own, random, person);
    drawInto(list.subarray(filled), other, random);
  };
}

/**
 * The Pólya-Eggenberger urn. An order ranks everyone, its owner too, so that others can copy it. It is drawn one
 * place further than the lists go, since the owner is then removed.
 */
export function urnLists({ size, length, random }: ListRequest, contagion: number): ListWriter {
  const people = everyone(size);
  const width = length + 1;
  const orders = indexArray(size, size * width);
  const orderOf = (person: number) => orders.subarray(person * width, (person + 1) * width);
  return (person, list) => {
    const order = orderOf(person);
    const isNew = fraction(random) * (1 + contagion * person) < 1;
    if (isNew) drawInto(order, people, random);
    else order.set(orderOf(below(random, person)));
    for (let rank = 0, place = 0; rank < length; place++) {
      if (order[place] !== person) list[rank++] = order[place];
    }
  };
}

/**
 * Draws people from `pool` without replacement, until `list` is full or the pool is used up, and returns how many.
 * These are the first steps of a Fisher-Yates shuffle, which are uniform whatever order the pool was left in.
 */
function drawInto(list: IndexArray, pool: Int32Array, random: RandomGenerator, leftOut = -1): number {
  let filled = 0;
  for (let drawn = 0; drawn < pool.length && filled < list.length; drawn++) {
    const place = drawn + below(random, pool.length - drawn);
    const person = pool[place];
    pool[place] = pool[drawn];
    pool[drawn] = person;
    if (person !== leftOut) list[filled++] = person;
  }
  return filled;
}
