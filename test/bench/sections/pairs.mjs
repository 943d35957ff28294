import { buildRelease, interleaved, measure, pathOf, ratio, table, time, whole } from '../harness.mjs';

const CURRENT = pathOf('../../dist');
const run = (name, dist, options) => measure(name, { dist, ...options }, 'pairs-case.mjs');

/** Odd n and complete tied lists. The exact solver says which of the undecided instances are solvable. */
function ties() {
  const release = buildRelease();
  const row = table(
    'Ties: solvable instances that solveRoommates settles (target: three in four, in under 1 s each)',
    'n',
    'Tied with the one before',
    'Solvable',
    'Settled',
    'By the release',
    'Slowest call',
  );
  const seeds = 8;
  const total = { solvable: 0, ours: 0, theirs: 0 };
  for (const n of [61, 101]) {
    for (const tenths of [6, 8]) {
      const ours = run('ties', CURRENT, { n, tenths, seeds, exact: true });
      const theirs = release ? run('ties', release, { n, tenths, seeds }).settled : Number.NaN;
      row(
        n,
        `${tenths} in 10`,
        `${ours.solvable} of ${seeds}`,
        ours.settled,
        whole(theirs),
        time(ours.slowest),
      );
      total.solvable += ours.solvable;
      total.ours += ours.settled;
      total.theirs += theirs;
    }
  }
  row('All', '', total.solvable, total.ours, whole(total.theirs), '');
}

function names() {
  const row = table('1,000 complete lists', 'People are', 'Time', 'Release', 'Its time', 'Speed', 'Target');
  for (const [label, kind, commit, target] of [
    ['names', 'names', 'c7787df', '1.5x'],
    ['names, each mention a new string that was never used', 'newStrings', 'c7787df', ''],
    ['indices', 'indices', 'd11fde7', '2x'],
  ]) {
    const release = buildRelease(commit);
    const [ours, theirs] = interleaved(
      5,
      () => run('names', CURRENT, { kind }),
      () => (release ? run('names', release, { kind }) : { seconds: Number.NaN }),
    );
    row(
      label,
      time(ours.seconds),
      commit,
      time(theirs.seconds),
      ratio(theirs.seconds / ours.seconds),
      target,
    );
  }
}

export const sections = { ties, names };
