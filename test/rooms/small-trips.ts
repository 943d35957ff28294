// Small random questions with every rule mixed in, and their answers from the definitions alone.
import { tieBreaker } from '../../src/random/tie-breaker';
import { pairsIn, range } from '../helpers/instances';

/** Index lists and options. `rooms` is the list that the options stand for, worked out independently. */
export function smallTrip(seed, most = 7) {
  const random = tieBreaker(`trip ${seed}`);
  const below = (bound) => (random.next() >>> 0) % bound;
  const n = 3 + below(most - 2);
  const shuffled = () =>
    range(n)
      .map((person) => [below(1000), person])
      .sort((a, b) => a[0] - b[0])
      .map(([, person]) => person);
  const sometimes = (make) => (below(3) === 0 ? range(1 + below(3)).map(make) : []);

  const lists = range(n).map((person) => {
    const listed = shuffled()
      .filter((other) => other !== person)
      .slice(0, below(4));
    return listed.length > 1 && below(2) ? [listed.slice(0, 2), ...listed.slice(2)] : listed;
  });
  const hasGroups = below(3) === 0;
  const labels = range(n).map((person) =>
    hasGroups && person > 0 && (person === 1 || below(2)) ? 'b' : 'a',
  );
  const options = {
    seed,
    groups: hasGroups ? labels : undefined,
    keepApart: sometimes(() => shuffled().slice(0, 2)),
    keepTogether: sometimes(() => shuffled().slice(0, below(5) ? 2 : 3)).slice(0, 2),
    history: sometimes(() => {
      // The number 99 is someone who has left.
      const people = [...shuffled().slice(below(2)), 99];
      const size = 2 + below(2);
      return range(Math.ceil(people.length / size)).map((room) =>
        people.slice(room * size, (room + 1) * size),
      );
    }),
  };

  let rooms = [];
  if (below(2)) {
    options.rooms = 2 + below(3);
    options.leftover = below(2) ? 'larger' : 'smaller';
    for (const group of new Set(labels)) {
      const people = labels.filter((label) => label === group).length;
      const count = Math.max(
        1,
        Math[options.leftover === 'larger' ? 'floor' : 'ceil'](people / options.rooms),
      );
      const limits = { least: Math.floor(people / count), beds: Math.ceil(people / count), isNeeded: true };
      rooms.push(...range(count).map(() => ({ group, ...limits })));
    }
  } else {
    rooms = range(2 + below(2 + Number(n < 7))).map(() => {
      const beds = 2 + below(4);
      const group = hasGroups && below(3) === 0 ? 'ab'[below(2)] : undefined;
      return { beds, least: below(3) ? 1 : 1 + below(beds), group };
    });
    options.rooms = rooms;
  }
  options.place = sometimes(() => [below(n), `Room ${1 + below(rooms.length)}`]).slice(0, 2);
  return { lists, options, rooms, labels };
}

export function keepsRules({ options, rooms, labels }, filled) {
  const share = (a, b) => filled.some((room) => room.includes(a) && room.includes(b));
  const suits = (people, { least, beds, group, isNeeded }) =>
    people.length === 0
      ? !isNeeded
      : people.length >= least &&
        people.length <= beds &&
        people.every((person) => labels[person] === (group ?? labels[people[0]]));
  return (
    filled.every((people, at) => suits(people, rooms[at])) &&
    options.keepApart.every(([a, b]) => !share(a, b)) &&
    options.keepTogether.every((people) => people.every((person) => share(person, people[0]))) &&
    options.place.every(([person, name]) => filled[name.slice(5) - 1].includes(person))
  );
}

/** Repeats, their meetings, their last rounds, people without a wish, and minus six times the score. */
export function costOf({ lists, options }, filled) {
  const cost = [0, 0, 0, 0, 0];
  for (const room of filled) {
    for (const [a, b] of pairsIn(room)) {
      const met = options.history.map((round) => round.some((old) => old.includes(a) && old.includes(b)));
      cost[0] += Number(met.includes(true));
      cost[1] += met.filter(Boolean).length;
      cost[2] += met.lastIndexOf(true) + 1;
    }
    for (const person of room) {
      const met = lists[person].map((tie) => [tie].flat().filter((other) => room.includes(other)).length);
      cost[3] += Number(met.length > 0 && !met.some(Boolean));
      for (const [tier, count] of met.entries()) cost[4] -= (count * 6) / (tier + 1);
    }
  }
  return cost;
}

/** The people who are alone, and how often the people of odd-sized rooms have been in one before. */
export function tieBreaksOf({ options }, filled, usualSize) {
  const inOddRooms = (rooms) => rooms.filter((room) => room.length !== usualSize).flat();
  const now = inOddRooms(filled);
  const again = inOddRooms(options.history.flat()).filter((person) => now.includes(person));
  return [filled.filter((room) => room.length === 1).length, again.length];
}

/** Every way to put the people in the rooms without overfilling one, whatever the other rules say. */
export function* everyFilling({ lists, rooms }, filled = rooms.map(() => []), person = 0) {
  if (person === lists.length) {
    yield filled;
    return;
  }
  for (const [at, room] of filled.entries()) {
    if (room.length === rooms[at].beds) continue;
    room.push(person);
    yield* everyFilling({ lists, rooms }, filled, person + 1);
    room.pop();
  }
}

/** The lowest cost of all, or undefined if the rules cannot be kept. */
export function bestCost(trip) {
  let best: number[] | undefined;
  for (const filled of everyFilling(trip)) {
    if (!keepsRules(trip, filled)) continue;
    const cost = costOf(trip, filled);
    const line = cost.findIndex((value, at) => value !== best?.[at]);
    if (!best || cost[line] < best[line]) best = cost;
  }
  return best;
}
