import { expect, test } from 'vitest';
import { summarizeMatching } from '../../../src';
import { allMatchings, model } from '../../helpers/brute-force';
import { errorOf, forRandom, mixedInstance, range } from '../../helpers/instances';

test('the summary of any matching agrees with the definitions', () =>
  forRandom(2000, (random) => {
    const { lists, options } = mixedInstance(random, { maxSize: 7 });
    const definition = model(lists, options);
    const all = allMatchings(definition);
    const pairs = all[Math.floor(random() * all.length)];
    const seats = pairs
      .flatMap(([x, y]) => [
        [x, y],
        [y, x],
      ])
      .filter(([x]) => !definition.fixed.has(x));
    const ranks = seats.map(([x, y]) => definition.rank[x][y]);
    const listed = ranks.filter((_, at) => lists[seats[at][0]].flat().includes(seats[at][1]));
    const counted = ranks.filter((_, at) => lists[seats[at][0]].length > 0);
    expect(summarizeMatching(lists, pairs, options)).toEqual({
      choices: range(Math.max(0, ...listed)).map((at) => listed.filter((rank) => rank === at + 1).length),
      unlisted: ranks.length - listed.length,
      meanRank: counted.length > 0 ? counted.reduce((a, b) => a + b) / counted.length : null,
      worstRank: counted.length > 0 ? Math.max(...counted) : null,
      alone: range(lists.length).filter((x) => !pairs.flat().includes(x)),
    });
  }));

test('each member of a trio counts once, with the better of their roommates', () => {
  const wishes = { a: ['d', 'b', 'c'], b: ['c', 'a'], c: ['a', 'b'], d: ['a'] };
  const trio = ['a', 'b', 'c'];
  expect(summarizeMatching(wishes, [], { trio })).toMatchObject({ choices: [2, 1], alone: ['d'] });
  expect(errorOf(() => summarizeMatching(wishes, [['a', 'd']], { trio })).message).toContain('earlier pair');
  expect(errorOf(() => summarizeMatching(wishes, [], { trio: ['a'] })).message).toContain('three people');
});
