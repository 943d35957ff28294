// The definitions, written out with no code from src/. People are 0..n-1, and a ranking may hold ties.

/** rank[x][y] from 1 as written; allowed[x][y] when the two may be matched or block. */
export function model(lists, { unlisted, keepApart = [], keepTogether = [] } = {}) {
  const fixed = new Set(keepTogether.flat());
  const rank = lists.map((list, x) => {
    const row = lists.map((_, y) => (unlisted === 'last' && x !== y ? list.length + 1 : Infinity));
    for (const [at, item] of list.entries()) {
      for (const y of Array.isArray(item) ? item : [item]) row[y] = Math.min(row[y], at + 1);
    }
    return row;
  });
  const allowed = rank.map((row, x) =>
    row.map((value, y) => value < Infinity && rank[y][x] < Infinity && !fixed.has(x) && !fixed.has(y)),
  );
  for (const [x, y] of keepApart) allowed[x][y] = allowed[y][x] = false;
  return { n: lists.length, rank, allowed, fixed, keepTogether };
}

export function allMatchings({ n, allowed, keepTogether }, maxUnmatched = n) {
  const found = [];
  const pairs = [...keepTogether];
  const taken = new Uint8Array(n);
  for (const x of pairs.flat()) taken[x] = 1;
  const walk = (x, unmatched) => {
    if (unmatched > maxUnmatched) return;
    if (x === n) return found.push(pairs.slice());
    if (taken[x]) return walk(x + 1, unmatched);
    walk(x + 1, unmatched + 1);
    for (let y = x + 1; y < n; y++) {
      if (taken[y] || !allowed[x][y]) continue;
      taken[y] = 1;
      pairs.push([x, y]);
      walk(x + 1, unmatched);
      pairs.pop();
      taken[y] = 0;
    }
  };
  walk(0, 0);
  return found;
}

/** The matchings with as many pairs as possible. */
export function largestMatchings(definition) {
  const all = allMatchings(definition);
  const maxPairs = Math.max(...all.map((pairs) => pairs.length));
  return all.filter((pairs) => pairs.length === maxPairs);
}

/** The blocking pairs in order, up to `limit` of them. */
export function blockingPairs({ n, rank, allowed }, pairs, limit = Infinity) {
  const partner = new Array(n).fill(-1);
  for (const pair of pairs) {
    partner[pair[0]] = pair[1];
    partner[pair[1]] = pair[0];
  }
  const prefers = (x, y) => partner[x] < 0 || rank[x][y] < rank[x][partner[x]];
  const found = [];
  for (let x = 0; x < n; x++) {
    for (let y = x + 1; y < n; y++) {
      if (found.length === limit) return found;
      if (allowed[x][y] && prefers(x, y) && prefers(y, x)) found.push([x, y]);
    }
  }
  return found;
}

export const allStable = (definition) =>
  allMatchings(definition).filter((pairs) => blockingPairs(definition, pairs, 1).length === 0);

/** The same question by backtracking, which gives up on a matching at its first blocking pair. It reaches 30 people. */
export function hasStableMatching({ n, rank, allowed }) {
  // Someone who is unmatched is their own partner, at the rank Infinity.
  const partner = new Map();
  const prefers = (x, y) => rank[x][y] < rank[x][partner.get(x)];
  const blocks = (x) => [...partner.keys()].some((y) => allowed[x][y] && prefers(x, y) && prefers(y, x));
  const extend = (x) => {
    if (x === n) return true;
    if (partner.has(x)) return extend(x + 1);
    for (let y = x; y < n; y++) {
      if (partner.has(y) || (y > x && !allowed[x][y])) continue;
      partner.set(x, y).set(y, x);
      if (!blocks(x) && !blocks(y) && extend(x + 1)) return true;
      partner.delete(x);
      partner.delete(y);
    }
    return false;
  };
  return extend(0);
}

export const fewestBlocking = (definition, matchings) =>
  matchings.reduce((fewest, pairs) => blockingPairs(definition, pairs, fewest).length, Infinity);

/** The same text for the same matching, in whatever order. */
export const keyOf = (pairs) =>
  pairs
    .map((pair) => [...pair].sort().join('-'))
    .sort()
    .join(' ');

/** Everyone once, every pair allowed, and every fixed pair present. */
export function isMatching({ n, allowed, fixed, keepTogether }, { pairs, unmatched }) {
  const people = [...pairs.flat(), ...unmatched];
  const [kept, free] = [true, false].map((flag) => pairs.filter(([x]) => fixed.has(x) === flag));
  return (
    people.length === n &&
    new Set(people).size === n &&
    keyOf(kept) === keyOf(keepTogether) &&
    free.every(([x, y]) => allowed[x][y])
  );
}

export function isPartition({ n, rank, allowed, fixed }, cycles) {
  if (cycles.flat().length !== n || new Set(cycles.flat()).size !== n) return false;
  const partnerRank = new Array(n).fill(Infinity);
  for (const cycle of cycles.filter((cycle) => cycle.length > 1 && !fixed.has(cycle[0]))) {
    for (const [at, x] of cycle.entries()) {
      const next = cycle[(at + 1) % cycle.length];
      partnerRank[x] = rank[x][cycle.at(at - 1)];
      if (!allowed[x][next] || rank[x][next] > partnerRank[x]) return false;
    }
  }
  return rank.every((row, x) =>
    row.every((value, y) => !(allowed[x][y] && value < partnerRank[x] && rank[y][x] < partnerRank[y])),
  );
}

export const partitionOf = (result) =>
  result.status === 'stable' ? [...result.pairs, ...result.unmatched.map((x) => [x])] : result.partition;
