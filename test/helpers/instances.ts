import fc from 'fast-check';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';
import { model } from './brute-force';

/** Numbers from 0 to below 1, from a generator that the package does not use. */
export function randomNumbers(seed) {
  const generator = mersenne(seed);
  return () => uniformFloat64(generator);
}

export const range = (n) => Array.from({ length: n }, (_, index) => index);
/** Every pair of n people, the higher first. */
export const everyPair = (n) => range(n).flatMap((x) => range(x).map((y) => [x, y]));
/** Every pair in a room, the lower first. */
export const pairsIn = (room) => room.flatMap((a) => room.filter((b) => a < b).map((b) => [a, b]));

export const shuffled = (items, random) =>
  items
    .map((item) => [random(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);

export function randomLists(n, random, { keep = 1, tie = 0 } = {}) {
  return range(n).map((x) => {
    const tiers = [];
    for (const y of shuffled(range(n), random)) {
      if (y === x || random() >= keep) continue;
      if (tiers.length > 0 && random() < tie) tiers.at(-1).push(y);
      else tiers.push([y]);
    }
    return tiers.map((tier) => (tier.length === 1 ? tier[0] : tier));
  });
}

/** A small instance with short lists, ties and constraints mixed in. */
export function mixedInstance(random, { maxSize = 8, ties = true } = {}) {
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const n = maxSize - Math.floor(random() ** 2 * (maxSize + 1));
  const lists = randomLists(n, random, {
    keep: pick([1, 1, 0.8, 0.6, 0.3]),
    tie: ties ? pick([0, 0.1, 0.2, 0.5]) : 0,
  });
  const options = { keepApart: [], keepTogether: [] };
  if (ties && random() < 0.35) options.unlisted = 'last';
  const people = shuffled(range(n), random);
  if (n >= 2 && random() < 0.15) options.keepTogether.push([people[0], people[1]]);
  for (let count = n >= 3 ? pick([0, 0, 1, 3, 8]) : 0; count > 0; count--) {
    const pair = shuffled(people.slice(1), random).slice(0, 2);
    options.keepApart.push(pair);
  }
  return { lists, options };
}

/** The same in up to three groups. In its brute-force model, the groups are `keepApart` pairs. */
export function groupedInstance(random, { maxSize = 9, ties = true } = {}) {
  const { lists, options } = mixedInstance(random, { maxSize, ties });
  const count = random() < 0.7 ? 2 : 3;
  const groups = lists.map(() => Math.floor(random() ** 1.5 * count));
  for (const [x, y] of options.keepTogether) groups[y] = groups[x];
  const across = everyPair(lists.length).filter(([x, y]) => groups[x] !== groups[y]);
  const definition = model(lists, { ...options, keepApart: [...options.keepApart, ...across] });
  return { lists, options: { ...options, groups }, definition };
}

/** A score function for these lists: equal within a tie, and null for the unlisted. */
export function scoresOf(lists) {
  const rows = lists.map((list) => new Map(list.flatMap((tier, at) => [tier].flat().map((y) => [y, -at]))));
  return (x, y) => rows[x].get(y) ?? null;
}

/** With this `maxBytes` a scoreSource has its shortest blocks, and has no room for lists of more than 14. */
export const leastBytesForScores = (n) => 704 * n + 1;

/** The lists that a score function stands for. */
export const listsFromScores = (n, score) =>
  range(n).map((x) => {
    const listed = range(n).filter((y) => y !== x && score(x, y) !== null);
    const values = [...new Set(listed.map((y) => score(x, y)))].sort((a, b) => (a < b ? 1 : -1));
    const tiers = values.map((value) => listed.filter((y) => score(x, y) === value));
    return tiers.map((tier) => (tier.length === 1 ? tier[0] : tier));
  });

/** `npm test` takes the first quarter of the cases. vitest.config.ts names the folders that integration runs in full. */
export const IS_FULL_RUN = process.env.ROOMMATES_FULL_RUN === 'true';
export const shareOf = (cases) => (IS_FULL_RUN ? cases : Math.ceil(cases / 4));

/** A seeded property over random number streams. A failure prints the seed of its case. */
export const forRandom = (cases, check) =>
  fc.assert(
    fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
      await check(randomNumbers(seed));
    }),
    { seed: 1, numRuns: shareOf(cases) },
  );

export function permutations(items) {
  if (items.length <= 1) return [items];
  return items.flatMap((item) =>
    permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  );
}

/** All 1,296 complete profiles of four people. */
export const profilesOfFour = () =>
  range(4).reduce(
    (profiles, x) =>
      profiles.flatMap((profile) =>
        permutations(range(4).filter((y) => y !== x)).map((list) => [...profile, list]),
      ),
    [[]],
  );

/** A user's own source, with nothing from the package in it. */
export const customSource = (lists) => ({
  size: lists.length,
  listLength: (person) => lists[person].length,
  getData(person, rank) {
    const other = lists[person][rank];
    const back = lists[other].indexOf(person);
    return { person: other, rank: back < 0 ? Infinity : back };
  },
});

export const listsOf = (source) =>
  range(source.size).map((x) =>
    range(source.listLength?.(x) ?? source.size - 1).map((rank) => source.getData(x, rank).person),
  );

/** Separate groups of four, each with two stable matchings. */
export const manySolutions = (groups) =>
  range(groups).flatMap((group) =>
    [
      [1, 3],
      [2, 0],
      [3, 1],
      [0, 2],
    ].map((list) => list.map((y) => y + 4 * group)),
  );

/** The error that a call throws, or undefined. */
export function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}
