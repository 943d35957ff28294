import { NOBODY } from '../irving/scanner';
import { describe, didYouMean } from '../support/describe';
import { type ErrorCode, errorOf } from '../support/error';
import { type Message, message, option } from '../support/message';
import type { Problems } from '../support/problems';

/** The forms in which something can be given for each person. */
type InputKind = 'record' | 'map' | 'indices';

/** The people of one input, numbered in input order. */
export class Roster<P> {
  readonly people: P[];
  /** People 0 to this - 1 are their own numbers, and need no look-up. */
  readonly numbered: number;
  /** The numbers of people who are text. The engine finds a name that it has met before faster here than in a Map. */
  private readonly byName: Record<string, number> = Object.create(null);
  /** The numbers of all other people. */
  private readonly byValue = new Map<unknown, number>();
  /** A record's keys are always text, so there the number 2 names the key "2". */
  private readonly keysAreText: boolean;

  constructor(people: P[], kind: InputKind) {
    this.people = people;
    this.numbered = kind === 'indices' ? people.length : 0;
    this.keysAreText = kind === 'record';
    for (let index = this.numbered; index < people.length; index++) this.enter(people[index], index);
  }

  /** The person's number, or NOBODY. */
  indexOf(value: unknown): number {
    if (typeof value === 'number' && value >>> 0 === value && value < this.numbered) return value | 0;
    const person = this.normalised(value);
    return (typeof person === 'string' ? this.byName[person] : this.byValue.get(person)) ?? NOBODY;
  }

  /** Whether a value that is not in the roster could be a person at all. */
  couldBe(value: unknown): boolean {
    if (this.numbered > 0) return Number.isSafeInteger(value) && (value as number) >= 0;
    if (this.keysAreText) return typeof value === 'string' || Number.isFinite(value);
    return value !== undefined && value !== null && !Array.isArray(value);
  }

  add(value: unknown): number {
    const person = this.normalised(value) as P;
    this.enter(person, this.people.length);
    return this.people.push(person) - 1;
  }

  /** A person, for a message. */
  label(index: number): string {
    return `${this.numbered > 0 ? 'person ' : ''}${describe(this.people[index])}`;
  }

  /** The start of a sentence about one entry of a list. */
  mention(owner: number, value: unknown): string {
    return `${this.label(owner)} lists ${describe(value)}`;
  }

  /** A sentence that helps with a value that is not in the roster, or nothing. */
  hint(value: unknown): string {
    return this.numbered > 0
      ? ` Indices run from 0 to ${this.numbered - 1}.`
      : didYouMean(value, this.people);
  }

  private enter(person: P, index: number): void {
    if (typeof person === 'string') this.byName[person] = index;
    else this.byValue.set(person, index);
  }

  private normalised(value: unknown): unknown {
    return this.keysAreText && typeof value === 'number' ? String(value) : value;
  }
}

/** Splits a record, a Map or an array into its people and their unchecked values. An error calls it `name`. */
export function openByPerson(
  input: unknown,
  code: ErrorCode,
  name: Message,
  valuesName: string,
): { kind: InputKind; keys: unknown[]; values: readonly unknown[] } {
  if (Array.isArray(input)) return { kind: 'indices', keys: [...input.keys()], values: input };
  // The tag, unlike instanceof, also knows a Map from another realm.
  const tag = Object.prototype.toString.call(input).slice(8, -1);
  if (tag === 'Map') {
    const map = input as Map<unknown, unknown>;
    return { kind: 'map', keys: [...map.keys()], values: [...map.values()] };
  }
  if (tag === 'Object') {
    return { kind: 'record', keys: Object.keys(input as object), values: Object.values(input as object) };
  }
  const got = typeof input === 'object' && input !== null ? `a ${tag}` : describe(input);
  throw errorOf(code, message`${name} must be a record, a Map or an array of ${valuesName}, but got ${got}.`);
}

/** The number of a person whom the option `name` names, or NOBODY. That is a problem, unless `skipUnknown`. */
export function findPerson(
  roster: Pick<Roster<unknown>, 'indexOf' | 'hint'>,
  value: unknown,
  name: string,
  problems: Problems,
  skipUnknown = false,
): number {
  const person = roster.indexOf(value);
  if (person === NOBODY && !skipUnknown) {
    problems.add(
      'UNKNOWN_PERSON',
      () => message`${option(name)} names ${describe(value)}, who is not in the group.${roster.hint(value)}`,
    );
  }
  return person;
}
