import { NOBODY } from '../irving/scanner';
import { describe, nearest, printable } from '../support/describe';
import { fold } from './names';
import type { NameStyle } from './split-names';

/** No more people than this are sought or named for one text. */
const MOST_CANDIDATES = 8;

/** The people of a file. It finds them however their names were typed. */
export class FileRoster implements NameStyle {
  readonly people: string[] = [];
  readonly commas: NameStyle['commas'];
  /** How many people there were at first. Those who are added later have no short forms. */
  private readonly answered: number;
  private readonly exact = new Map<string, number>();
  /** Looser spellings; one that two people share leads to NOBODY. A tidy file never needs them, so they wait. */
  private spellings?: Map<string, number>;
  /** For each word, the people whose names have it. It waits too. */
  private byWord?: Map<string, number[]>;
  private readonly fittingByText = new Map<string, number[]>();
  private readonly addresses: [address: string, name: string][] = [];

  private constructor(names: Iterable<string>) {
    for (const name of names) if (name !== '' && !this.exact.has(name)) this.add(name);
    this.answered = this.people.length;
    const commas = this.people.filter((name) => name.includes(',')).length;
    if (commas === 0) this.commas = 'none';
    else this.commas = 2 * commas > this.answered ? 'most' : 'some';
  }

  /** A name that is given twice is one person. */
  static of(names: Iterable<string>): FileRoster {
    return new FileRoster(names);
  }

  add(name: string): number {
    const person = this.people.push(name) - 1;
    this.exact.set(name, person);
    if (this.spellings) learn(this.spellings, name, person);
    return person;
  }

  /** Lets an e-mail address stand for its owner. Call it before any look-up. */
  addAddress(address: string | undefined, name: string): void {
    if (address?.includes('@')) this.addresses.push([address, name]);
  }

  /** The person with this whole name or address, whatever its case and spacing; or NOBODY. */
  indexOf(text: string): number {
    return this.exact.get(text) ?? this.looseIndexOf(text) ?? NOBODY;
  }

  has(text: string): boolean {
    return this.indexOf(text) !== NOBODY;
  }

  /** Like `has`, but also true of a spelling that two people share. */
  knows(text: string): boolean {
    return this.exact.has(text) || this.looseIndexOf(text) !== undefined;
  }

  /** The people for whom this is a short form: some of the words of their name, in any order, and initials. */
  fitting(text: string): number[] {
    let people = this.fittingByText.get(text);
    if (!people) {
      people = this.findFitting(text);
      this.fittingByText.set(text, people);
    }
    return people;
  }

  fits(text: string): boolean {
    return this.fitting(text).length > 0;
  }

  /** Who may be meant by a name that nobody has: it is misspelt, or shares a word with theirs. Costs a pass. */
  candidates(text: string): string[] {
    const misspelt = nearest(text, this.people);
    if (misspelt !== undefined) return [misspelt];
    const byWord = this.wordIndex();
    const words = wordsOf(text.slice(0, 200)).filter(isWholeWord).slice(0, 6);
    const shared = words.filter((word) => byWord.has(word));
    const near = shared.length > 0 ? shared : [nearest(words[0], byWord.keys()) ?? ''];
    const people = new Set(near.flatMap((word) => byWord.get(word)?.slice(0, MOST_CANDIDATES) ?? []));
    return people.size > 3 ? [] : Array.from(people, (person) => this.people[person]);
  }

  /** A sentence that helps with a name that nobody has, or nothing. */
  hint(text: string): string {
    return suggestionOf(this.candidates(text));
  }

  private looseIndexOf(text: string): number | undefined {
    if (text === '') return undefined;
    if (!this.spellings) {
      this.spellings = new Map();
      for (const [person, name] of this.people.entries()) learn(this.spellings, name, person);
      for (const [address, name] of this.addresses)
        learn(this.spellings, address, this.exact.get(name) ?? NOBODY);
    }
    const spelling = spellingOf(text);
    return this.spellings.get(spelling) ?? this.spellings.get(squeezed(spelling));
  }

  private wordIndex(): Map<string, number[]> {
    if (this.byWord) return this.byWord;
    this.byWord = new Map();
    for (let person = 0; person < this.answered; person++) {
      if (this.people[person].includes('@')) continue;
      for (const word of wordsOf(this.people[person])) {
        const people = this.byWord.get(word);
        if (!people) this.byWord.set(word, [person]);
        else if (people.at(-1) !== person) people.push(person);
      }
    }
    return this.byWord;
  }

  private findFitting(text: string): number[] {
    const words = wordsOf(text);
    const whole = words.filter((word) => !isInitial(word));
    if (!whole.some(isWholeWord)) return [];
    const initials = words.filter(isInitial);
    const [rarest] = whole
      .map((word) => this.wordIndex().get(word) ?? [])
      .sort((a, b) => a.length - b.length);
    const found: number[] = [];
    for (const person of rarest) {
      // Each word of the name may be used once.
      const unused = wordsOf(this.people[person]);
      const use = (at: number) => at >= 0 && unused.splice(at, 1).length > 0;
      const fits =
        whole.every((word) => use(unused.indexOf(word))) &&
        initials.every((initial) => use(unused.findIndex((word) => word.startsWith(initial))));
      if (fits && found.push(person) === MOST_CANDIDATES) break;
    }
    return found;
  }
}

export const suggestionOf = (candidates: string[]) =>
  candidates.length > 0 ? ` Did you mean ${candidates.map(describe).join(' or ')}?` : '';

const wordsOf = (text: string): string[] => fold(text).match(/[^\s,.]+/g) ?? [];
const isInitial = (word: string) => /^\p{Ll}$/u.test(word);
const isWholeWord = (word: string) => /\p{L}/u.test(word) && !isInitial(word);

/** Our own CSV spells out control characters. */
const spellingOf = (name: string) => printable(fold(name));
/** The first space keeps these keys apart from the plain spellings. */
const squeezed = (spelling: string) => ` ${spelling.replaceAll(' ', '')}`;

function learn(spellings: Map<string, number>, name: string, person: number): void {
  const spelling = spellingOf(name);
  for (const key of [spelling, squeezed(spelling)])
    spellings.set(key, (spellings.get(key) ?? person) === person ? person : NOBODY);
}
