import type { MatchingSummary } from '../../pairs/check/summarize-matching';
import type { Stats } from '../../sources/instrumentation';
import { count } from '../../support/words';
import { bestRanks, type NamedLists, nthChoice, rankOf, tally } from '../ranks';

// Describes matchings in words that an organiser understands.

const MAX_BLOCKING_SHOWN = 30;

/** A line for each pair, trio and person alone. With the preferences, it says which choice each person got. */
export function describePairs(rooms: string[][], preferences?: NamedLists): string[] {
  const ranks = preferences && bestRanks(preferences, rooms);
  const withRank = (person: string, rank: number | null) => {
    if (rank) return `${person} (got ${nthChoice(rank)})`;
    return preferences?.get(person)?.length
      ? `${person} (got none of their choices)`
      : `${person} (chose nobody)`;
  };
  return rooms.map((room, at) => {
    if (room.length === 1) return `  ${room[0]} is alone`;
    const people = ranks ? room.map((person, place) => withRank(person, ranks[at][place])) : room;
    return `  ${people.join(' + ')}`;
  });
}

export function describeSummary(summary: MatchingSummary<string>): string[] {
  const { choices, unlisted, meanRank, worstRank, alone } = summary;
  const counts = tally(choices, [
    ['someone unlisted', unlisted],
    ['alone', alone.length],
  ]);
  return [
    `What people got: ${counts}.`,
    ...(meanRank === null ? [] : [`Mean rank ${meanRank.toFixed(2)}, worst rank ${worstRank}.`]),
  ];
}

/** Lists the first few blocking pairs, and says how many more there are. */
export function describeBlocking(pairs: [string, string][], total = pairs.length): string[] {
  if (total === 0) return [];
  const shown = pairs.slice(0, MAX_BLOCKING_SHOWN);
  return [
    '',
    'These would both rather have each other:',
    ...shown.map(([a, b]) => `  ${a} and ${b}`),
    ...(total > shown.length ? [`  and ${count(total - shown.length, 'more pair')}`] : []),
  ];
}

/** Why one odd cycle rules out a stable matching: a sentence, and then a line for each of its people. */
export function describeCycle(cycle: string[], preferences: NamedLists): string[] {
  const steps = cycle.map((person, at) => {
    const next = cycle[(at + 1) % cycle.length];
    const previous = cycle[(at + cycle.length - 1) % cycle.length];
    return rankOf(preferences, person, next) === rankOf(preferences, person, previous)
      ? `  ${person} likes ${next} as much as ${previous}`
      : `  ${person} prefers ${next} to ${previous}`;
  });
  return [
    `The wishes of these ${cycle.length} people form a circle, so however they are paired, two would rather have each other:`,
    ...steps,
  ];
}

export function describeStats({ getDataCalls, tableReads, proposals, rotations, phase1 }: Stats): string {
  const work = [
    `${count(getDataCalls, 'GetData call')} (${phase1.getDataCalls} in phase 1)`,
    count(tableReads, 'table read'),
    count(proposals, 'proposal'),
    count(rotations, 'rotation'),
  ];
  return `Work: ${work.join(', ')}.`;
}
