import { NOBODY } from '../irving/scanner';
import type { ErrorCode } from '../support/error';
import { type Message, message, option } from '../support/message';
import type { Problems } from '../support/problems';
import type { Groups } from './groups';
import { findPerson, type Roster } from './roster';

/** `groups`, `keepApart` and `keepTogether`, on integers. Both maps hold each pair from both sides. */
export class Constraints {
  readonly apart = new Map<number, Set<number>>();
  readonly together = new Map<number, number>();

  constructor(readonly groups: Groups) {}

  /** One group of this many people, with no rules. */
  static none(size: number): Constraints {
    return new Constraints({ groupOf: new Int32Array(size), labels: [''] });
  }

  get isEmpty(): boolean {
    return this.apart.size === 0 && this.together.size === 0 && this.groups.labels.length < 2;
  }

  areApart(a: number, b: number): boolean {
    return this.apart.get(a)?.has(b) === true;
  }

  inSameGroup(a: number, b: number): boolean {
    return this.groups.groupOf[a] === this.groups.groupOf[b];
  }

  isFree(person: number): boolean {
    return !this.together.has(person);
  }

  /** Whether the two are free to be matched, or to block. */
  allows(a: number, b: number): boolean {
    return (
      this.isEmpty || (this.inSameGroup(a, b) && this.isFree(a) && this.isFree(b) && !this.areApart(a, b))
    );
  }
}

/** Adds `keepTogether`, read as pairs of partners, to the other rules. Conflicts go to `problems`. */
export function readConstraints(
  { groups, keepApart }: { groups: Groups; keepApart: [number, number][] },
  keepTogether: unknown,
  roster: Roster<unknown>,
  problems: Problems,
): Constraints {
  const constraints = new Constraints(groups);
  const { apart, together } = constraints;
  const both = (a: number, b: number) => `${roster.label(a)} and ${roster.label(b)}`;
  const conflict = (parts: Message) => problems.add('CONFLICTING_CONSTRAINTS', () => parts);
  const name = option('keepTogether');
  const fixPartner = (person: number, partner: number) => {
    const earlier = together.get(person) ?? partner;
    if (earlier !== partner)
      conflict(message`${name} pairs ${roster.label(person)} with both ${both(earlier, partner)}.`);
    together.set(person, partner);
  };

  for (const [a, b] of keepApart) {
    apart.set(a, (apart.get(a) ?? new Set<number>()).add(b));
    apart.set(b, (apart.get(b) ?? new Set<number>()).add(a));
  }
  for (const [a, b] of readPairs('keepTogether', keepTogether ?? [], roster, problems)) {
    if (constraints.areApart(a, b))
      conflict(message`${both(a, b)} are in both ${option('keepApart')} and ${name}.`);
    if (!constraints.inSameGroup(a, b))
      conflict(message`${both(a, b)} are in ${name}, but in different groups.`);
    fixPartner(a, b);
    fixPartner(b, a);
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
    problems.addInvalid(name, '', 'be an array of pairs', pairs, code);
    return [];
  }
  const result: [number, number][] = [];
  for (const [at, pair] of pairs.entries()) {
    if (!Array.isArray(pair) || pair.length !== 2) {
      problems.addInvalid(name, `[${at}]`, 'be a pair of two people', pair, code);
      continue;
    }
    const [a, b] = Array.from(pair, (value) => findPerson(roster, value, name, problems, skipUnknown));
    if (a === NOBODY || b === NOBODY) continue;
    if (a === b) problems.add(code, () => message`${option(name)} pairs ${roster.label(a)} with themselves.`);
    else result.push([a, b]);
  }
  return result;
}
