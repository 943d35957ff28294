import { NOBODY } from '../irving/scanner';
import { describe } from '../support/describe';
import type { ErrorCode } from '../support/error';
import { type Message, message, option } from '../support/message';
import type { Problems } from '../support/problems';
import type { UnknownPolicy } from './list-reader';
import type { Roster } from './roster';

/** `keepApart` and `keepTogether`, on integers. Both maps hold each pair from both sides. */
export class Constraints {
  readonly apart = new Map<number, Set<number>>();
  readonly together = new Map<number, number>();

  get isEmpty(): boolean {
    return this.apart.size === 0 && this.together.size === 0;
  }

  areApart(a: number, b: number): boolean {
    return this.apart.get(a)?.has(b) === true;
  }

  isFree(person: number): boolean {
    return !this.together.has(person);
  }

  /** Whether the two are free to be matched, or to block. */
  allows(a: number, b: number): boolean {
    return this.isEmpty || (this.isFree(a) && this.isFree(b) && !this.areApart(a, b));
  }
}

export function readConstraints<P>(
  roster: Roster<P>,
  options: { keepApart?: unknown; keepTogether?: unknown; unknown: UnknownPolicy },
  problems: Problems,
): Constraints {
  const constraints = new Constraints();
  const { apart, together } = constraints;
  const both = (a: number, b: number) => `${roster.label(a)} and ${roster.label(b)}`;
  const conflict = (parts: Message) => problems.add('CONFLICTING_CONSTRAINTS', () => parts);

  // Nobody is ever matched with someone who is ignored, so keeping them apart needs nothing more.
  const skipUnknown = options.unknown === 'ignore';
  for (const [a, b] of readPairs('keepApart', options.keepApart ?? [], roster, problems, { skipUnknown })) {
    apart.set(a, (apart.get(a) ?? new Set<number>()).add(b));
    apart.set(b, (apart.get(b) ?? new Set<number>()).add(a));
  }
  for (const [a, b] of readPairs('keepTogether', options.keepTogether ?? [], roster, problems)) {
    if (constraints.areApart(a, b))
      conflict(message`${both(a, b)} are in both ${option('keepApart')} and ${option('keepTogether')}.`);
    for (const [person, partner] of [
      [a, b],
      [b, a],
    ]) {
      const earlier = together.get(person) ?? partner;
      if (earlier !== partner)
        conflict(
          message`${option('keepTogether')} pairs ${roster.label(person)} with both ${both(earlier, partner)}.`,
        );
      together.set(person, partner);
    }
  }
  return constraints;
}

/** The well-formed pairs of a list, as integers. The others go to `problems`. */
export function readPairs(
  name: string,
  pairs: unknown,
  roster: Pick<Roster<unknown>, 'indexOf' | 'label' | 'hint'>,
  problems: Problems,
  { code = 'INVALID_OPTION', skipUnknown = false }: { code?: ErrorCode; skipUnknown?: boolean } = {},
): [number, number][] {
  if (!Array.isArray(pairs)) {
    problems.add(code, () => message`${option(name)} must be an array of pairs, but got ${describe(pairs)}.`);
    return [];
  }
  const result: [number, number][] = [];
  for (const [at, pair] of pairs.entries()) {
    if (!Array.isArray(pair) || pair.length !== 2) {
      problems.add(
        code,
        () => message`${option(name)}[${at}] must be a pair of two people, but got ${describe(pair)}.`,
      );
      continue;
    }
    const [a, b] = pair.map((value) => {
      const index = roster.indexOf(value);
      if (index === NOBODY && !skipUnknown) {
        problems.add(
          'UNKNOWN_PERSON',
          () =>
            message`${option(name)} names ${describe(value)}, who is not in the group.${roster.hint(value)}`,
        );
      }
      return index;
    });
    if (a === NOBODY || b === NOBODY) continue;
    if (a === b) problems.add(code, () => message`${option(name)} pairs ${roster.label(a)} with themselves.`);
    else result.push([a, b]);
  }
  return result;
}
