import { expect, test } from 'vitest';
import {
  assignRooms,
  checkRooms,
  findBlockingPairs,
  isStablePartition,
  pairEveryone,
  scoreSource,
  solveRoommates,
  stableMatchings,
  summarizeMatching,
} from '../../src';
import { formatPairs, formatPreferences, formatRooms } from '../../src/io';
import { optimizeRoommates } from '../../src/optimize';
import {
  allMatchings,
  allStable,
  blockingPairs,
  fewestBlocking,
  hasStableMatching,
  isMatching,
  isPartition,
  largestMatchings,
  model,
  partitionOf,
} from '../helpers/brute-force';
import {
  errorOf,
  forRandom,
  groupedInstance,
  leastBytesForScores,
  listsFromScores,
  mixedInstance,
  pairsIn,
  randomLists,
  randomNumbers,
  range,
  scoresOf,
  shareOf,
} from '../helpers/instances';

const sourceOf = (lists, options) => scoreSource(lists.length, scoresOf(lists), options);
/** A source that has no room for its lists, and so is treated as a large one is. */
const crampedSourceOf = (lists) => sourceOf(lists, { maxBytes: leastBytesForScores(lists.length) });

function smallInstance(random) {
  if (random() < 0.3) return groupedInstance(random);
  const { lists, options } = mixedInstance(random);
  return { lists, options, definition: model(lists, options) };
}

test('with equal scores, nulls and rules, small instances are decided as brute force decides them', () =>
  forRandom(3000, (random) => {
    const { lists, options, definition } = smallInstance(random);
    const source = sourceOf(lists);
    const result = solveRoommates(source, options);
    expect(result.status).toBe(allStable(definition).length > 0 ? 'stable' : 'unsolvable');
    expect(isMatching(definition, result.fallback ?? result)).toBe(true);
    expect(isPartition(definition, partitionOf(result))).toBe(true);
    expect(isStablePartition(source, partitionOf(result), options)).toBe(true);
  }));

test('pairEveryone makes the most pairs with the fewest blocking pairs, as brute force does', () =>
  forRandom(2000, (random) => {
    const { lists, options, definition } = smallInstance(random);
    const result = pairEveryone(sourceOf(lists), options);
    const largest = largestMatchings(definition);
    expect(isMatching(definition, result)).toBe(true);
    expect(result.pairs).toHaveLength(largest[0].length);
    expect(result.blockingPairs).toEqual(blockingPairs(definition, result.pairs));
    expect([result.blockingPairs.length, result.optimal]).toEqual([
      fewestBlocking(definition, largest),
      true,
    ]);
  }));

test('the checkers say of scores what they say of the lists, for any matching or partition', () =>
  forRandom(2000, (random) => {
    const { lists, options, definition } = smallInstance(random);
    const source = sourceOf(lists);
    const all = allMatchings(definition);
    const pairs = all[Math.floor(random() * all.length)];
    expect(findBlockingPairs(source, pairs, options)).toEqual(blockingPairs(definition, pairs));
    expect(summarizeMatching(source, pairs, options)).toEqual(summarizeMatching(lists, pairs, options));
    expect(formatPairs(source, pairs, options)).toEqual(formatPairs(lists, pairs, options));
    const cycles = range(4)
      .map((cycle) => range(lists.length).filter((x) => x % 4 === cycle))
      .filter((cycle) => cycle.length);
    expect(isStablePartition(source, cycles, options)).toBe(isStablePartition(lists, cycles, options));
  }));

/** Lists that are too long for a cramped source, with rules. */
function longerInstance(random, n) {
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const lists = randomLists(n, random, { keep: pick([1, 0.9]), tie: pick([0, 0.02, 0.2, 0.7]) });
  // A few people have short lists, so that some may be left out.
  for (const person of range(pick([0, 0, 3, 6]))) lists[person] = lists[person].slice(0, 1);
  const options = { unlisted: pick(['last', 'unacceptable']), keepApart: pick([[], pairsIn(range(5))]) };
  return { lists, options, definition: model(lists, options) };
}

test("without the lists, 'stable' and 'unsolvable' are true, and most instances are settled", async () => {
  const seen = { stable: 0, unsolvable: 0, missed: 0 };
  await forRandom(160, (random) => {
    const { lists, options, definition } = longerInstance(random, 22 + Math.floor(random() * 3));
    const result = solveRoommates(crampedSourceOf(lists), options);
    expect(isMatching(definition, result.fallback ?? result)).toBe(true);
    if (result.status === 'stable') expect(blockingPairs(definition, result.pairs)).toEqual([]);
    if (result.status === 'unsolvable') expect(hasStableMatching(definition)).toBe(false);
    if (result.status !== 'undecided') seen[result.status]++;
    else if (hasStableMatching(definition)) seen.missed++;
  });
  expect(seen.unsolvable).toBeGreaterThan(shareOf(8));
  expect(seen.missed).toBeLessThan(seen.stable / 20);
});

test('without the lists, pairEveryone pairs as many as with them, and has about as few blocking pairs', async () => {
  const total = { scores: 0, lists: 0 };
  await forRandom(24, (random) => {
    const { lists, options, definition } = longerInstance(random, 24 + Math.floor(random() * 10));
    const result = pairEveryone(crampedSourceOf(lists), options);
    const expected = pairEveryone(lists, options);
    expect(isMatching(definition, result)).toBe(true);
    expect(result.pairs).toHaveLength(expected.pairs.length);
    expect(result.blockingPairs).toEqual(blockingPairs(definition, result.pairs));
    if (result.optimal)
      expect(result.blockingPairs.length).toBeLessThanOrEqual(expected.blockingPairs.length);
    total.scores += result.blockingPairs.length;
    total.lists += expected.blockingPairs.length;
  });
  expect(total.scores).toBeLessThan(1.5 * total.lists);
});

test('without the lists, the odd person gets a trio, also if they can join no pair as it stands', () => {
  // Everyone likes their neighbour best, and person 40 is acceptable only to 0 and 2, who are not neighbours.
  const byNeighbour = (x, y) => ((x ^ 1) === y ? 2 : 1);
  const choosy = (x, y) =>
    Math.max(x, y) === 40 && ![0, 2].includes(Math.min(x, y))
      ? null
      : Math.max(x, y) === 40
        ? 0
        : byNeighbour(x, y);
  const lonely = (x, y) => (Math.max(x, y) === 40 ? null : 1);
  const [joined, made, none] = [byNeighbour, choosy, lonely].map((score) =>
    pairEveryone(scoreSource(41, score, { maxBytes: leastBytesForScores(41) }), { oddPerson: 'trio' }),
  );
  expect(joined).toMatchObject({ trio: [0, 1, 40], unmatched: [], blockingPairs: [], optimal: true });
  expect(made).toMatchObject({
    trio: [0, 2, 40],
    unmatched: [],
    blockingPairs: [
      [0, 1],
      [2, 3],
    ],
    optimal: false,
  });
  expect(none).toMatchObject({ unmatched: [40], warnings: [{ code: 'NO_TRIO' }] });
});

test('long ties beside popularity are settled without the lists', () =>
  forRandom(8, (random) => {
    const n = 200;
    const fame = range(n).map(() => 20 * random());
    const rows = range(n).map(() => range(n).map((y) => Math.floor(fame[y] + 3 * random())));
    const source = scoreSource(n, (x, y) => rows[x][y], { maxBytes: 4 * leastBytesForScores(n) });
    const { status, pairs } = solveRoommates(source);
    expect(status).toBe('stable');
    expect(blockingPairs(model(listsFromScores(n, (x, y) => rows[x][y])), pairs)).toEqual([]);
    expect(pairEveryone(source).blockingPairs).toEqual([]);
  }));

test('an odd number of people who give one to five stars are paired stably', () =>
  forRandom(4, (random) => {
    const rows = range(601).map(() => range(601).map(() => Math.floor(5 * random())));
    const source = scoreSource(601, (x, y) => rows[x][y], { maxBytes: 4 * leastBytesForScores(601) });
    const { status, pairs } = solveRoommates(source);
    expect([status, findBlockingPairs(source, pairs)]).toEqual(['stable', []]);
  }));

test('mutual scores are stable at the first try, however many are equal', () =>
  forRandom(24, (random) => {
    const n = 100 + Math.floor(random() * 100);
    const interests = range(n).map(() => (random() * 64) & (random() * 64));
    const shared = (x, y) => (interests[x] & interests[y]).toString(2).replaceAll('0', '').length || null;
    const unlisted = random() < 0.5 ? 'last' : 'unacceptable';
    let phases = 0;
    const { pairs } = solveRoommates(scoreSource(n, shared), {
      unlisted,
      hooks: { onPhase: () => phases++ },
    });
    expect(phases).toBe(2);
    expect(blockingPairs(model(listsFromScores(n, shared), { unlisted }), pairs)).toEqual([]);
  }));

test("every function answers with the caller's own people, as it does for a Map of their lists", async () => {
  const people = range(12).map((id) => ({ id, toString: () => `Guest ${id}` }));
  const indexLists = randomLists(12, randomNumbers(8), { keep: 0.9 });
  const lists = new Map(indexLists.map((list, x) => [people[x], list.map((y) => people[y])]));
  const score = scoresOf(indexLists);
  const source = scoreSource(people, (a, b) => score(a.id, b.id));
  const rules = { keepApart: [[people[0], people[1]]], keepTogether: [[people[2], people[4]]] };
  const answers = async (input, groups) => {
    const options = { ...rules, groups };
    const proposals = [];
    const { stats, ...solution } = solveRoommates(input, {
      ...options,
      hooks: { onProposal: (...pair) => proposals.push(pair) },
    });
    const { rooms } = assignRooms(input, { ...options, rooms: 3 });
    return [
      [solution, proposals, rooms],
      [...stableMatchings(input, options)],
      pairEveryone(input, options),
      await optimizeRoommates(input, { ...options, objective: 'egalitarian' }),
      checkRooms(input, rooms, options),
      formatRooms(input, rooms),
      formatPreferences(input, 'lists'),
    ];
  };
  const labels = people.map(({ id }) => (id < 8 ? 'a' : 'b'));
  expect(await answers(source, labels)).toEqual(
    await answers(lists, new Map(people.map((person) => [person, labels[person.id]]))),
  );
  expect(pairEveryone(source).pairs[0][0]).toBe(people[0]);
  expect(errorOf(() => solveRoommates(source, { groups: [...labels, 'c'] })).message).toBe(
    'groups has 13 labels for 12 people.',
  );
  expect(errorOf(() => solveRoommates(source, { keepApart: [[0, 1]] })).message).toContain(
    'not a copy or a position',
  );
});

test("a solver's seed takes the place of the source's", () => {
  const pairsOf = (own, options) =>
    solveRoommates(
      scoreSource(30, () => 1, own),
      options,
    ).pairs;
  expect(pairsOf({ seed: 1 }, { seed: 2 })).toEqual(pairsOf({ seed: 2 }));
  expect(pairsOf({ seed: 1 })).not.toEqual(pairsOf({ seed: 2 }));
});
