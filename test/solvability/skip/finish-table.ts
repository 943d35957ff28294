import { solutionOf, strictSolution } from '../../../src/pairs/solution';
import { Streams } from '../../../src/random/streams';
import { SkipScanner } from '../../../src/solvability/skip/skip-scanner';
import { runSampler } from '../../../src/solvability/skip/solve-random-instance';
import { range } from '../../helpers/instances';

export const scannerFor = (n, seed, horizon) =>
  new SkipScanner(n, new Streams(seed, n).forSample(0), undefined, horizon);

/**
 * Solves with the sampler while keeping a record of what each scan ruled out, then finishes the table: every
 * unrevealed pair gets a point drawn uniformly outside its strips. The table is that of the last run.
 */
export function solveAndFinish(n, seed, random, { horizon, run = runSampler } = {}) {
  const scanner = scannerFor(n, seed, horizon);
  const people = range(n);
  let score = [];
  let strips = [];
  let runs = 0;
  const onPhase = (phase) => {
    if (phase !== 1) return;
    score = people.map(() => []);
    strips = people.map(() => []);
    runs++;
  };
  const advance = scanner.advance.bind(scanner);
  scanner.advance = (x) => {
    const scans = people.map((y) => scanner.scan(y));
    const cuts = people.map((y) => scanner.cut(y));
    const y = advance(x);
    strips[x].push({ from: scans[x], to: scanner.scan(x), scans, cuts });
    if (y >= 0 && score[x][y] === undefined) [score[x][y], score[y][x]] = [scanner.scan(x), scanner.offer(x)];
    return y;
  };
  const result = solutionOf(strictSolution(run(scanner, { onPhase })), (x) => x, {}, []);

  const ruledOut = (x, y, mine, theirs) =>
    strips[x].some(
      ({ from, to, scans, cuts }) => from <= mine && mine <= to && scans[y] <= theirs && theirs <= cuts[y],
    );
  for (const x of people) {
    for (let y = 0; y < x; y++) {
      while (score[x][y] === undefined) {
        const [a, b] = [random(), random()];
        if (!ruledOut(x, y, a, b) && !ruledOut(y, x, b, a)) [score[x][y], score[y][x]] = [a, b];
      }
    }
  }
  const lists = people.map((x) => people.filter((y) => y !== x).sort((a, b) => score[x][a] - score[x][b]));
  return { result, lists, runs };
}
