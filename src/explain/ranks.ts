import type { Ranking } from '../preferences/types';

/** Everyone's list, by name, as a file gives them. */
export type NamedLists = ReadonlyMap<string, Ranking<string>>;

/** The rank of each person on one list, best first. Ranks start at 1, and a tie is one rank. */
export function ranksOf(ranking: Ranking<string> = []): Map<string, number> {
  const ranks = new Map<string, number>();
  for (const [tier, tied] of ranking.entries()) {
    for (const other of typeof tied === 'string' ? [tied] : tied) ranks.set(other, tier + 1);
  }
  return ranks;
}

/** A wish: whom it is for, and its rank from 1. */
export interface Wish {
  other: string;
  rank: number;
}

/** The wishes of `person` that are met in this room, best first. */
export function wishesMet(preferences: NamedLists, person: string, room: readonly string[]): Wish[] {
  const met: Wish[] = [];
  for (const [tier, tied] of (preferences.get(person) ?? []).entries()) {
    for (const other of typeof tied === 'string' ? [tied] : tied) {
      if (room.includes(other)) met.push({ other, rank: tier + 1 });
    }
  }
  return met;
}

/** For each person of each room: their rank of the best of their roommates, or null if they list none. */
export function bestRanks(
  preferences: NamedLists,
  rooms: readonly (readonly string[])[],
): (number | null)[][] {
  return rooms.map((room) => room.map((person) => wishesMet(preferences, person, room)[0]?.rank ?? null));
}

/** The same people with empty lists, on which the rules alone are checked at little cost. */
export function withoutWishes(preferences: NamedLists): NamedLists {
  return new Map(Array.from(preferences.keys(), (person) => [person, []]));
}
