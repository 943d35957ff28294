import type { MatchingSummary } from '../check/summarize-matching';
import type { Room } from '../io/write/format-pairs';
import type { Ranking } from '../preferences/types';
import type { Stats } from '../sources/instrumentation';

// Results in words that an organiser understands.

const MOST_CHOICES_SHOWN = 10;

export const count = (amount: number, noun: string) => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

function ordinal(rank: number): string {
  return `${rank}${(Math.floor(rank / 10) % 10 !== 1 && ['th', 'st', 'nd', 'rd'][rank % 10]) || 'th'}`;
}

export function describeRooms(rooms: Room<string>[]): string[] {
  const seat = ({ person, rank }: Room<string>[number]) =>
    `${person} (${rank ? `got ${ordinal(rank)} choice` : 'got none of their choices'})`;
  return rooms.map(
    (room) => `  ${room.length === 1 ? `${room[0].person} is alone` : room.map(seat).join(' + ')}`,
  );
}

export function describeSummary({
  choices,
  unlisted,
  meanRank,
  worstRank,
  alone,
}: MatchingSummary<string>): string[] {
  const tallies = [
    ...choices.slice(0, MOST_CHOICES_SHOWN).map((people, at) => [`${ordinal(at + 1)} choice`, people]),
    ['a later choice', choices.slice(MOST_CHOICES_SHOWN).reduce((sum, people) => sum + people, 0)],
    ['someone unlisted', unlisted],
    ['alone', alone.length],
  ].filter(([, people]) => people !== 0);
  return [
    `People by what they got: ${tallies.map((tally) => tally.join(': ')).join(', ') || 'none'}.`,
    ...(meanRank === null ? [] : [`Mean rank ${meanRank.toFixed(2)}, worst rank ${worstRank}.`]),
  ];
}

export function describeBlocking(pairs: [string, string][]): string[] {
  return pairs.length === 0
    ? []
    : ['', 'These would both rather have each other:', ...pairs.map(([a, b]) => `  ${a} and ${b}`)];
}

export function explainCycles(cycles: string[][], preferences: Map<string, Ranking<string>>): string[] {
  const tierOf = (person: string, other: string) =>
    preferences.get(person)?.findIndex((tier) => [tier].flat().includes(other));
  return cycles.flatMap((cycle) => [
    '',
    `The wishes of these ${cycle.length} people go round in a circle, so however they are paired, two would rather have each other:`,
    ...cycle.map((person, at) => {
      const [next, previous] = [
        cycle[(at + 1) % cycle.length],
        cycle[(at + cycle.length - 1) % cycle.length],
      ];
      return tierOf(person, next) === tierOf(person, previous)
        ? `  ${person} likes ${next} as much as ${previous}`
        : `  ${person} prefers ${next} to ${previous}`;
    }),
  ]);
}

export function describeStats({ getDataCalls, tableReads, proposals, rotations, phase1 }: Stats): string {
  return `Work: ${count(getDataCalls, 'GetData call')} (${phase1.getDataCalls} in phase 1), ${count(tableReads, 'table read')}, ${count(proposals, 'proposal')}, ${count(rotations, 'rotation')}.`;
}
