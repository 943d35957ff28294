// The groups of the rooms benchmark, as index lists.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export const upTo = (count) => Array.from({ length: count }, (_, at) => at);

/** A function that draws from 0 to bound - 1. */
export function drawer(seed) {
  const random = xoroshiro128plus(Math.imul(seed + 1, 0x9e3779b9));
  for (let warming = 0; warming < 100; warming++) random.next();
  return (bound) => Math.floor(((random.next() >>> 0) * bound) / 2 ** 32);
}

export function shuffled(count, below) {
  const order = upTo(count);
  for (let last = count - 1; last > 0; last--) {
    const pick = below(last + 1);
    [order[pick], order[last]] = [order[last], order[pick]];
  }
  return order;
}

/** The groups in friends/ of ROOMMATES_CORPUS, if there is one. */
export function realGroups() {
  const folder = `${process.env.ROOMMATES_CORPUS}/friends`;
  if (!process.env.ROOMMATES_CORPUS || !existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => JSON.parse(readFileSync(`${folder}/${file}`, 'utf8')));
}

/**
 * Circles of 3 to 8 friends. Each person names up to `most` others: mostly of their own circle, and otherwise
 * someone popular or anyone. One in twenty names nobody.
 */
export function cliquishGroup(n, { seed, most = 4, isRanked = false }) {
  const below = drawer(seed);
  const order = shuffled(n, below);
  const popular = shuffled(n, below).slice(0, Math.ceil(n / 8));
  const lists = [];
  for (let from = 0; from < n; ) {
    const circle = order.slice(from, from + 3 + below(6));
    from += circle.length;
    for (const person of circle) {
      const named = new Set();
      const wanted = below(20) === 0 ? 0 : Math.ceil(most / 2) + below(Math.floor(most / 2) + 1);
      while (named.size < wanted) {
        const among = [popular, order][below(7)] ?? circle;
        named.add(among[below(among.length)]);
        named.delete(person);
      }
      lists[person] = isRanked || wanted === 0 ? [...named] : [[...named]];
    }
  }
  return lists;
}

/** Everyone names one person of a hidden room of four and three others at random, so nobody need be without a wish. */
export function hiddenRooms(n, seed) {
  const below = drawer(seed);
  const order = shuffled(n, below);
  const lists = [];
  for (const [at, person] of order.entries()) {
    const named = new Set([order[at - (at % 4) + ((at + 1 + below(3)) % 4)]]);
    while (named.size < 4) named.add(below(n)).delete(person);
    lists[person] = [[...named].sort((a, b) => a - b)];
  }
  return lists;
}

/** Pairs to keep apart, all of which can be: their people are in different hidden classes. */
export function pairsApart(n, classes, count, seed) {
  const below = drawer(seed);
  const hidden = shuffled(n, below);
  const pairs = [];
  while (pairs.length < count) {
    const [a, b] = [below(n), below(n)];
    if (hidden[a] % classes !== hidden[b] % classes) pairs.push([a, b]);
  }
  return pairs;
}
