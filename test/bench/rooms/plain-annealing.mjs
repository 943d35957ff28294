import { drawer, shuffled, upTo } from './groups.mjs';

/**
 * The baseline: one run of annealing for `seconds` of processor time, by swaps that send someone to a friend's room.
 * It knows rooms of one size, `keepApart`, `balance` and `worth`, and gives the best rooms that it saw.
 */
export function plainAnnealing(lists, { rooms: size, keepApart = [], balance = [], worth }, seconds) {
  const n = lists.length;
  const below = drawer(1);
  // The temperatures suit wishes that are worth at most 1.
  const highest =
    worth && Math.max(...lists.map((list, a) => Math.max(...list.flat().map((b) => worth(a, b)))));
  const worthOf = (person, other, tier) => (worth ? worth(person, other) / highest : 1 / (tier + 1));
  const wishes = lists.map((list, person) =>
    list.flatMap((tie, tier) =>
      [tie].flat().map((other) => ({ other, worth: worthOf(person, other, tier) })),
    ),
  );
  // With a worth for every pair, a room's pairs are far fewer than its people's wishes.
  const table = worth && upTo(n).map(() => new Float64Array(n));
  if (table)
    for (const [a, own] of wishes.entries()) for (const wish of own) table[a][wish.other] = wish.worth;
  const totals = balance.map((labels) => countLabels(labels, upTo(n)));
  const apart = lists.map(() => []);
  for (const [a, b] of keepApart) apart[a].push(b);
  const roomOf = shuffled(n, below).map((at) => at % Math.ceil(n / size));
  const roomsOf = (rooms) => {
    const filled = upTo(Math.ceil(n / size)).map(() => []);
    for (const [person, room] of rooms.entries()) filled[room].push(person);
    return filled;
  };
  const members = roomsOf(roomOf);

  const energyOf = (room) => {
    let energy = 0;
    for (const person of members[room]) {
      let met = 0;
      if (table) for (const other of members[room]) met += table[person][other];
      else for (const { other, worth } of wishes[person]) if (roomOf[other] === room) met += worth;
      for (const other of apart[person]) if (roomOf[other] === room) energy += 20;
      energy += (met === 0 && wishes[person].length > 0 ? 4 : 0) - met;
    }
    for (const [column, labels] of balance.entries()) {
      const counts = countLabels(labels, members[room]);
      for (const [label, total] of totals[column].entries()) {
        const [count, share] = [counts[label] ?? 0, (total * members[room].length) / n];
        energy += 1.5 * Math.max(0, Math.floor(share) - count, count - Math.ceil(share));
      }
    }
    return energy;
  };
  const swap = (a, b) => {
    const [here, there] = [members[roomOf[a]], members[roomOf[b]]];
    here[here.indexOf(a)] = b;
    there[there.indexOf(b)] = a;
    [roomOf[a], roomOf[b]] = [roomOf[b], roomOf[a]];
  };

  const energies = members.map((_, room) => energyOf(room));
  let best = { energy: Infinity, roomOf };
  const started = performance.now();
  for (let done = 0; done < 1; done = (performance.now() - started) / 1000 / seconds) {
    const temperature = (table ? 0.4 : 1.5) * 0.1 ** done;
    for (let move = 0; move < Math.max(n, 1000); move++) {
      const a = below(n);
      const from = roomOf[a];
      const seeksFriend = wishes[a].length > 0 && (balance.length === 0 || below(2) === 0);
      const to = roomOf[seeksFriend ? wishes[a][below(wishes[a].length)].other : below(n)];
      if (from === to) continue;
      const b = members[to][below(members[to].length)];
      swap(a, b);
      const [here, there] = [energyOf(from), energyOf(to)];
      const rise = here + there - energies[from] - energies[to];
      if (rise > 0 && below(2 ** 30) > 2 ** 30 * Math.exp(-rise / temperature)) swap(a, b);
      else [energies[from], energies[to]] = [here, there];
    }
    const energy = energies.reduce((sum, part) => sum + part, 0);
    if (energy < best.energy) best = { energy, roomOf: [...roomOf] };
  }
  return roomsOf(best.roomOf);
}

/** How many of some people have each label. Labels are numbers from 0. */
function countLabels(labels, people) {
  const counts = [];
  for (const person of people) counts[labels[person]] = (counts[labels[person]] ?? 0) + 1;
  return counts;
}
