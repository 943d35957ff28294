import type { Ranking } from '../preferences/types';
import { sumOf } from '../support/arrays';

/** Everyone's list, by name, as a file gives them. */
export type NamedLists = ReadonlyMap<string, Ranking<string>>;

/** A wish: whom it is for, and its rank. Ranks start at 1, and a tie is one rank. */
export interface Wish {
  other: string;
  rank: number;
}

/** The wishes of `person`, best first. With a `room`, only those that are met in it. */
export function wishesOf(preferences: NamedLists, person: string, room?: readonly string[]): Wish[] {
  const wishes: Wish[] = [];
  for (const [tier, tied] of (preferences.get(person) ?? []).entries()) {
    for (const other of typeof tied === 'string' ? [tied] : tied) {
      if (!room || room.includes(other)) wishes.push({ other, rank: tier + 1 });
    }
  }
  return wishes;
}

/** The rank that `person` gives to `other`. Someone who is not listed ranks below everyone who is. */
export const rankOf = (preferences: NamedLists, person: string, other: string) =>
  wishesOf(preferences, person, [other])[0]?.rank ?? Infinity;

/** For each person of each room: their rank of the best of their roommates, or null if they list none. */
export function bestRanks(
  preferences: NamedLists,
  rooms: readonly (readonly string[])[],
): (number | null)[][] {
  return rooms.map((room) => room.map((person) => wishesOf(preferences, person, room)[0]?.rank ?? null));
}

/** The same people with empty lists, on which the rules alone are checked at little cost. */
export function withoutWishes(preferences: NamedLists): NamedLists {
  return new Map(Array.from(preferences.keys(), (person) => [person, []]));
}

/** Choices after this one are counted together. */
const MAX_TALLIED = 10;
const SUFFIXES = ['th', 'st', 'nd', 'rd'];

/** "1st", "12th", "22nd". */
export function nth(rank: number): string {
  const isTeen = Math.floor(rank / 10) % 10 === 1;
  const suffix = isTeen ? 'th' : (SUFFIXES[rank % 10] ?? 'th');
  return `${rank}${suffix}`;
}

export const nthChoice = (rank: number) => `${nth(rank)} choice`;

/** Says how many people got each choice, followed by any other counts. Counts of 0 are left out. */
export function tally(choices: readonly number[], others: [label: string, people: number][]): string {
  const later = sumOf(choices.slice(MAX_TALLIED));
  const counts: typeof others = [
    ...choices.slice(0, MAX_TALLIED).map((people, at): [string, number] => [nthChoice(at + 1), people]),
    ['a later choice', later],
    ...others,
  ];
  const parts = counts.filter(([, people]) => people > 0).map(([label, people]) => `${label}: ${people}`);
  return parts.join(', ') || 'none';
}
