import { figure, measure, ratio, table, time, whole } from '../harness.mjs';

const run = (name, options) => measure(name, options, 'rooms/case.mjs');
const longest = (results) => time(Math.max(...results.map(({ seconds }) => seconds)));

function groups(sources) {
  const row = table(
    'Groups of 25 to 75 in rooms of 2 to 6, against the proved best',
    'Groups',
    'Method',
    'Fewest without a wish',
    'Optimum',
    'Longest time',
  );
  for (const [name, options] of Object.entries(sources)) {
    const cases = run('groups', options);
    if (cases.length === 0) continue;
    const proved = cases.filter(({ exact }) => exact.optimal);
    for (const [key, method] of Object.entries(METHODS)) {
      const fewest = proved.filter((one) => one[key].withoutWish === one.exact.withoutWish);
      const best = fewest.filter((one) => one[key].score > one.exact.score - 1e-6);
      const share = ({ length }) => `${length} of ${proved.length}`;
      row(name, method, share(fewest), share(best), longest(cases.map((one) => one[key])));
    }
    for (const sizes of [
      [2, 3, 4],
      [5, 6],
    ]) {
      const exact = cases.filter(({ rooms }) => sizes.includes(rooms)).map((one) => one.exact);
      const proofs = `${exact.filter(({ optimal }) => optimal).length} of ${exact.length} proved`;
      row(name, `optimizeRooms, ${sizes[0]} to ${sizes.at(-1)} beds`, '', proofs, longest(exact));
    }
  }
}

function hidden(sizes, isRanked) {
  const row = table(
    `Hidden rooms of four, with the wishes ${isRanked ? 'ranked at random' : 'tied'}`,
    'People',
    'Without a wish',
    'Plain annealing, same time',
    'Time',
    'Growth',
    'MB above idle',
  );
  let secondsBefore = Number.NaN;
  for (const n of sizes) {
    const { search, plain, megabytes } = run('hidden', { n, isRanked, hasBaseline: n <= 3000 });
    const share = (result) => (result ? `${figure((100 * result.withoutWish) / n, 2)}%` : '–');
    const { seconds } = search;
    row(
      whole(n),
      share(search),
      share(plain),
      time(seconds),
      ratio(seconds / secondsBefore),
      whole(megabytes),
    );
    secondsBefore = seconds;
  }
}

function classes() {
  const headings = ['Pairs apart', 'Method', 'Rules broken', 'Without a wish', 'Score', 'Time'];
  const row = table('240 people into ten classes', ...headings);
  for (const pairs of [300, 900]) {
    const { search, plain } = run('classes', { pairs });
    for (const [method, result] of Object.entries({ assignRooms: search, 'plain annealing': plain })) {
      row(pairs, method, result.broken, result.withoutWish, figure(result.score), time(result.seconds));
    }
  }
}

const METHODS = { search: 'assignRooms', plain: 'plain annealing' };
/** The search was tuned on lower seeds than these. */
const SEEDS = [201, 202, 203, 204, 205];

function seeds() {
  const headings = ['People', 'Beds', 'Without a wish, from ten seeds', 'With effort 10', 'Longest time'];
  const row = table('Three wishes and three refusals each', ...headings);
  for (const [n, rooms] of [
    [48, 4],
    [54, 6],
    [60, 5],
    [72, 6],
    [100, 5],
  ]) {
    const { results, longer } = run('seeds', { n, rooms });
    row(
      n,
      rooms,
      results.map(({ withoutWish }) => withoutWish).join(' '),
      longer.withoutWish,
      longest(results),
    );
  }
}

function balance() {
  const headings = ['Method', 'Rules broken', 'Without a wish', 'Imbalance', 'Longest time'];
  const row = table('240 people into ten classes, balanced by four columns', ...headings);
  const cases = SEEDS.map((seed) => run('balance', { seed }));
  for (const [key, method] of Object.entries(METHODS)) {
    const results = cases.map((one) => one[key]);
    const each = (field) => results.map((result) => result[field]).join(' ');
    row(method, each('broken'), each('withoutWish'), each('imbalance'), longest(results));
  }
}

function costs() {
  const row = table(
    '200 people with a cost for each pair, in rooms of four',
    'Method',
    'Mean cost of a room',
    'Longest time',
  );
  const cases = SEEDS.map((seed) => run('costs', { seed }));
  // Each of the 50 rooms has six pairs, and a pair adds 100 less its cost to the score from both sides.
  const meanCost = ({ score }) => figure(6 * 100 - score / 2 / 50);
  for (const [key, method] of Object.entries(METHODS)) {
    const results = cases.map((one) => one[key]);
    row(method, results.map(meanCost).join(' '), longest(results));
  }
}

export const sections = {
  rooms() {
    groups({ real: { source: 'real' }, generated: { source: 'generated' } });
    hidden([300, 3000], false);
    classes();
    balance();
    costs();
  },
  'rooms-large'() {
    groups({ 'real, ranked as listed': { source: 'real', isRanked: true } });
    hidden([3000, 30_000], true);
    seeds();
  },
};

export const slow = ['rooms-large'];
