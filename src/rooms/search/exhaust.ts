import { type Assignment, addLinkCost, assignmentOf } from '../problem/cost';
import { BROKEN, compareCosts, LEVELS, NOWHERE, SCORE, WITHOUT_WISH } from '../problem/levels';
import type { Part } from '../problem/part';
import { ANY_GROUP } from '../problem/room-list';

/** Choosing the order takes quadratic time, and the recursion is as deep as there are parties. */
const MAX_PARTIES = 1000;

/**
 * Branch and bound over all assignments that keep the rules, for at most `steps` steps. Gives the best that it saw,
 * or `known` if none was better. If it `isComplete`, that is the best of all, and without one there is none.
 */
export function exhaust(part: Part, known: Assignment | undefined, steps: number) {
  if (part.parties.length > MAX_PARTIES) return { best: known, isComplete: false };
  const { rooms, links, placeOf, groupOf } = part;
  const order = hardestFirst(part);
  const roomOf = new Int32Array(part.size).fill(NOWHERE);
  const sizes = new Int32Array(rooms.length);
  /** The group that each room is for, or has in it. */
  const groupIn = rooms.map(({ group }) => group);
  /** For each person, the wishes that are met or still may be. */
  const openWishes = new Int32Array(part.size);
  /** What any completion costs at least: each wish counts as met until its two people are in different rooms. */
  const bound = new Float64Array(LEVELS);
  for (const [link, worth] of links.wished.entries()) {
    bound[SCORE] -= worth;
    if (worth > 0) openWishes[links.other[link]]++;
  }
  let best = known;
  let stepsLeft = steps;

  const loseWish = (person: number, sign: number) => {
    if (openWishes[person] === 0) bound[WITHOUT_WISH]--;
    openWishes[person] -= sign;
    if (openWishes[person] === 0) bound[WITHOUT_WISH]++;
  };

  /** Puts a person in a room; with a `sign` of -1, takes them out again. */
  const put = (person: number, room: number, sign: number) => {
    stepsLeft -= 1 + links.start[person + 1] - links.start[person];
    for (let link = links.start[person]; link < links.start[person + 1]; link++) {
      const other = links.other[link];
      if (roomOf[other] === NOWHERE) continue;
      // The bound has counted this link's wishes already.
      bound[SCORE] += sign * (links.wish[link] + links.wished[link]);
      if (roomOf[other] === room) addLinkCost(bound, links, link, sign);
      else {
        if (links.wish[link] > 0) loseWish(person, sign);
        if (links.wished[link] > 0) loseWish(other, sign);
      }
    }
    roomOf[person] = sign > 0 ? room : NOWHERE;
    sizes[room] += sign;
    groupIn[room] = sizes[room] > 0 ? groupOf[person] : rooms[room].group;
  };

  const extend = (depth: number, peopleLeft: number) => {
    stepsLeft -= rooms.length;
    if (bound[BROKEN] > 0 || (best && compareCosts(bound, best.cost) >= 0)) return;
    let peopleNeeded = 0;
    for (let room = 0; room < rooms.length; room++) {
      if (sizes[room] > 0 || !rooms[room].mayBeEmpty)
        peopleNeeded += Math.max(0, rooms[room].least - sizes[room]);
    }
    if (peopleNeeded > peopleLeft) return;
    if (depth === order.length) {
      stepsLeft -= part.size + links.other.length;
      const found = assignmentOf(part, roomOf.slice());
      if (!best || compareCosts(found.cost, best.cost) < 0) best = found;
      return;
    }

    const party = order[depth];
    const [place, group] = [placeOf[party[0]], groupOf[party[0]]];
    // Empty rooms of one kind are alike, so only the first of them is tried.
    const emptyKinds: number[] = [];
    for (let room = 0; room < rooms.length && stepsLeft > 0; room++) {
      if (place !== NOWHERE && room !== place) continue;
      if (groupIn[room] !== ANY_GROUP && groupIn[room] !== group) continue;
      if (sizes[room] + party.length > rooms[room].beds) continue;
      if (sizes[room] === 0) {
        if (emptyKinds.includes(rooms[room].kind)) continue;
        emptyKinds.push(rooms[room].kind);
      }
      for (const person of party) put(person, room, 1);
      extend(depth + 1, peopleLeft - party.length);
      for (const person of party) put(person, room, -1);
    }
  };

  extend(0, part.size);
  return { best, isComplete: stepsLeft > 0 };
}

/** The parties in an order that meets dead ends early: the placed, and then those most bound to the ones before. */
function hardestFirst({ parties, partyOf, placeOf, links }: Part): (readonly number[])[] {
  const eachLink = (party: readonly number[]) =>
    party.flatMap((person) => {
      const from = links.start[person];
      return Array.from({ length: links.start[person + 1] - from }, (_, offset) => from + offset);
    });
  const urgency = new Map<readonly number[], number>();
  for (const party of parties) {
    const rules = party.length - 1 + eachLink(party).filter((link) => links.apart[link]).length;
    urgency.set(party, placeOf[party[0]] === NOWHERE ? 100 * rules : Infinity);
  }
  const order: (readonly number[])[] = [];
  while (urgency.size > 0) {
    const [next] = [...urgency].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
    urgency.delete(next);
    order.push(next);
    for (const link of eachLink(next)) {
      const linked = partyOf[links.other[link]];
      const before = urgency.get(linked);
      if (before !== undefined) urgency.set(linked, before + (links.apart[link] ? 1000 : 1));
    }
  }
  return order;
}
