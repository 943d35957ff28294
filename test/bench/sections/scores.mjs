import { figure, measure, ratio, table, time, whole } from '../harness.mjs';

const run = (name, n, kind) => measure(name, { n, kind }, 'scores-case.mjs');

function scores() {
  const row = table(
    'solveRoommates on a scoreSource',
    'Scores',
    'n',
    'Status',
    'Calls / n^2',
    'Time',
    'In plain passes',
    'Peak MB',
    'Target',
  );
  const typical = '2 n^2 calls, 8 passes, 150 MB';
  for (const [kind, n, target] of [
    ['shared interests', 2000, ''],
    ['distance', 20_000, typical],
    ['shared interests', 20_000, typical],
    ['independent', 20_000, typical],
    ['popularity with noise', 20_000, '8 n^2 calls'],
    ['one order for all', 4000, '8 n^2 calls'],
    ['one order for all, worst first', 4000, '8 n^2 calls'],
  ]) {
    const { status, seconds, pass, peak } = run('time', n, kind);
    const { calls } = run('calls', n, kind);
    row(
      kind,
      whole(n),
      status,
      figure(calls / n ** 2, 2),
      time(seconds),
      ratio(seconds / pass),
      whole(peak),
      target,
    );
  }
}

function everyone() {
  const row = table('pairEveryone on a scoreSource of 20,000', 'Scores', 'Blocking pairs', 'Time', 'Peak MB');
  for (const kind of ['shared interests', 'independent']) {
    const { blocking, seconds, peak } = run('everyone', 20_000, kind);
    row(kind, blocking, time(seconds), whole(peak));
  }
}

function tiedLists() {
  const row = table(
    'Complete tied lists',
    'From scores',
    'n',
    'preferencesFromScores',
    'Status',
    'Time',
    'Target',
  );
  for (const [kind, n, target] of [
    ['shared interests', 2000, 'stable, in 2 s'],
    ['mutual, 1,000 levels', 2000, 'stable, in 2 s'],
    ['independent, 5 levels', 2000, '10 s'],
    ['independent, 1,000 levels', 2000, '10 s'],
    ['independent, 1,000 levels', 2001, '10 s'],
    ['popularity, 1,000 levels', 2000, '10 s'],
    ['three teams in a circle', 2001, '10 s'],
  ]) {
    const { making, status, seconds } = run('lists', n, kind);
    row(kind, whole(n), time(making), status, time(seconds), target);
  }
}

export const sections = { scores, 'scores-everyone': everyone, 'tied-lists': tiedLists };
export const slow = ['scores-everyone'];
