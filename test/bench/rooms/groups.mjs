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

/** The same lists, with the people of each in a random order and no ties. */
export function rankedAtRandom(lists, seed) {
  const below = drawer(seed);
  return lists.map((list) => shuffled(list.flat().length, below).map((at) => list.flat()[at]));
}

/**
 * A group in which it is hard to give everyone a wish. People stand in a ring. Each ranks `wishes` others and refuses
 * `refusals` more, most of them among the next ten, so that friends of friends are often kept apart.
 */
export function quarrelsomeGroup(n, { seed, wishes = 3, refusals = 3 }) {
  const below = drawer(seed);
  const lists = [];
  const keepApart = [];
  for (const person of upTo(n)) {
    const named = new Set();
    const near = () => (person + 1 + below(10)) % n;
    while (named.size < wishes) named.add(below(3) === 0 ? below(n) : near()).delete(person);
    lists.push([...named]);
    while (named.size < wishes + refusals) named.add(near());
    keepApart.push(...[...named].slice(wishes).map((other) => [person, other]));
  }
  return { lists, keepApart };
}

/**
 * Four columns of labels for a year group: gender, three levels, a rare need, and eight earlier schools. Friends mostly
 * have the same gender and school, so wishes pull against balance.
 */
export function yearGroupLabels(lists, seed) {
  const below = drawer(seed);
  const sharedWithFriends = (count) => {
    const labels = [];
    for (const person of shuffled(lists.length, below)) {
      labels[person] ??= below(count);
      for (const friend of lists[person].flat()) labels[friend] ??= labels[person];
    }
    return labels;
  };
  const [levels, needs] = [lists.map(() => below(3)), lists.map(() => Number(below(7) === 0))];
  return [sharedWithFriends(2), levels, needs, sharedWithFriends(8)];
}

/** A cost from 1 to 99 for each pair. */
export function randomCosts(n, seed) {
  const below = drawer(seed);
  const costs = upTo(n).map(() => new Array(n).fill(0));
  for (const a of upTo(n)) for (const b of upTo(a)) costs[a][b] = costs[b][a] = 1 + below(99);
  return costs;
}
