import { drawer, shuffled, upTo } from './groups.mjs';

/**
 * The baseline: one run of annealing for `seconds` of processor time, by swaps that send someone to a friend's room.
 * It knows rooms of one size and `keepApart`, and gives the best rooms that it saw.
 */
export function plainAnnealing(lists, { rooms: size, keepApart = [] }, seconds) {
  const n = lists.length;
  const below = drawer(1);
  const wishes = lists.map((list) =>
    list.flatMap((tie, tier) => [tie].flat().map((other) => ({ other, worth: 1 / (tier + 1) }))),
  );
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
      for (const { other, worth } of wishes[person]) if (roomOf[other] === room) met += worth;
      for (const other of apart[person]) if (roomOf[other] === room) energy += 20;
      energy += (met === 0 && wishes[person].length > 0 ? 4 : 0) - met;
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
    const temperature = 1.5 * 0.1 ** done;
    for (let move = 0; move < Math.max(n, 1000); move++) {
      const a = below(n);
      const from = roomOf[a];
      const to = roomOf[wishes[a].length > 0 ? wishes[a][below(wishes[a].length)].other : below(n)];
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
