import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { randomDenseSource } from '../../dist/index.js';

export const range = (n) => Array.from({ length: n }, (_, index) => index);

export function completeLists(n, seed) {
  const source = randomDenseSource(n, { seed });
  return range(n).map((person) => range(n - 1).map((rank) => source.getData(person, rank).person));
}

export const named = (lists) =>
  Object.fromEntries(lists.map((list, person) => [`Guest${person}`, list.map((other) => `Guest${other}`)]));

/** Five choices each, among the `circle` nearest people. A small circle makes many wishes mutual, as among friends. */
export function topFive(n, seed, circle = n) {
  const random = mersenne(seed);
  return range(n).map((person) => {
    const list = new Set([person]);
    while (list.size < 6) list.add((person + n - (circle >> 1) + uniformInt(random, 0, circle)) % n);
    return [...list].slice(1);
  });
}

/** Complete lists in which each entry is tied with the one before, `tenths` times in ten. */
export function tiedLists(n, seed, tenths = 3) {
  const random = mersenne(seed);
  return completeLists(n, seed).map((list) => {
    const tiers = [];
    for (const other of list) {
      if (tiers.length > 0 && uniformInt(random, 0, 9) < tenths) tiers.at(-1).push(other);
      else tiers.push([other]);
    }
    return tiers;
  });
}
