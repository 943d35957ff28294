import { NOBODY } from '../../irving/scanner';
import { meansBlank, meansYes } from './blanks';
import { fold, isAddress, looksLikeName, RANK_IN_WORDS } from './cells';
import { Spellings } from './spellings';
import { Suggestions, suggestionOf } from './suggestions';

/** A search for whom a text fits stops at this many. */
const MAX_CANDIDATES = 8;
const MAX_SUGGESTED = 3;
const NAMES_SAMPLED = 100;
/** Two parts, as in "bng10 - Bo Ng" and "Bo Ng (bng10)". */
const TWO_PARTS = /^(.{0,80}?[^\s,])(?:(?: [-–—:] |: )(.{1,80})| ?[([](.{1,80})[)\]]| ?<([^<>]{1,80})>?)$/;

/** The people of a file. It finds them however their names were typed. */
export class NameIndex {
  readonly people: string[] = [];
  /** How many of the names have a comma, as "Lee, Ann" has. */
  readonly commas: 'none' | 'some' | 'most';
  readonly hasSpaces: boolean;
  /** Whether most of the people have names, and not ids or addresses. */
  readonly hasRealNames: boolean;
  /** How many people there were at first. Those who are added later have no short forms. */
  private readonly answered: number;
  private readonly exact = new Map<string, number>();
  /** The people by their names without case or spacing. A tidy file never needs this, so it is built on first use. */
  private spellings?: Spellings;
  private keySpellings?: Spellings;
  private suggestions?: Suggestions;
  /** For each word, the people whose names have it. It too is built on first use. */
  private byWord?: Map<string, number[]>;
  private readonly fittingByText = new Map<string, number[]>();
  private readonly nicknamedByText = new Map<string, number[]>();
  private readonly candidatesByText = new Map<string, string[]>();
  /** The addresses and ids that stand for people, and the name of the person for each. */
  private readonly keys: string[] = [];
  private readonly keyOwners: string[] = [];
  private hasIds = false;

  /** A name that is given twice is one person. */
  constructor(names: Iterable<string>) {
    for (const name of names) if (name !== '' && !this.exact.has(name)) this.add(name);
    this.answered = this.people.length;
    const commas = this.people.filter((name) => name.includes(',')).length;
    this.hasSpaces = this.people.some((name) => name.includes(' '));
    const sample = this.people.slice(0, NAMES_SAMPLED);
    this.hasRealNames = 2 * sample.filter(looksLikeName).length > sample.length;
    if (commas === 0) this.commas = 'none';
    else this.commas = 2 * commas > this.answered ? 'most' : 'some';
  }

  add(name: string): number {
    const person = this.people.push(name) - 1;
    this.exact.set(name, person);
    this.spellings?.learn(name, person);
    return person;
  }

  /** Lets an e-mail address or an id stand for its owner. */
  addKey(key: string, name: string): void {
    this.keySpellings = undefined;
    this.hasIds ||= !key.includes('@');
    this.keys.push(key);
    this.keyOwners.push(name);
  }

  /** The person with this whole name, address or id, whatever its case and spacing; or NOBODY. */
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

  /** The people for whom a name that nobody has is a nickname or a misspelling. It scans all names. */
  candidates(text: string): string[] {
    let names = this.candidatesByText.get(text);
    if (!names) {
      names = this.suggest().resembling(text);
      this.candidatesByText.set(text, names);
    }
    return names;
  }

  /** The people for whom a name is a usual nickname, as "Sam" is for Samuel. It scans all names. */
  nicknamed(text: string): number[] {
    let people = this.nicknamedByText.get(text);
    if (!people) {
      people = this.suggest()
        .nicknamed(text)
        .map((name) => this.indexOf(name));
      this.nicknamedByText.set(text, people);
    }
    return people;
  }

  /** The `candidates`, or else the few who share a word with the text. */
  looseCandidates(text: string): string[] {
    const close = this.candidates(text);
    return close.length > 0 ? close : this.suggest().sharingWord(text);
  }

  /** Those who could be meant by a word for nobody: "Nan" fits Nan Li and, written as a name is, Nancy. */
  calledLikeBlank(text: string): string[] {
    const fitting = this.namesFitting(text);
    if (fitting.length > 0 || !/^\p{Lu}\p{Ll}{2,}$/u.test(text)) return fitting;
    return this.candidates(text).filter((name) => name.includes(text));
  }

  /** Whether a word is the start of someone's given name, as "Si" is of Simon. */
  startsName(word: string): boolean {
    return (
      /^\p{L}+$/u.test(word) &&
      this.candidates(word).some((name) => wordsOfName(name).some((each) => each.startsWith(fold(word))))
    );
  }

  /** Whether the text is a word for yes, and nobody's nickname. */
  isYes(text: string): boolean {
    return meansYes(text) && !this.startsName(text);
  }

  /** Whether the text is a word for nobody, and nobody's name. */
  isBlank(text: string): boolean {
    return meansBlank(text) && !this.knows(text) && this.calledLikeBlank(text).length === 0;
  }

  namesFitting(text: string): string[] {
    return this.fitting(text).map((person) => this.people[person]);
  }

  /** A sentence that helps with a name that nobody has, or nothing. */
  hint(text: string): string {
    const fuller = this.namesFitting(text).slice(0, MAX_SUGGESTED);
    return suggestionOf(fuller.length > 0 ? fuller : this.candidates(text));
  }

  private suggest(): Suggestions {
    this.suggestions ??= new Suggestions(this.people.slice(0, this.answered));
    return this.suggestions;
  }

  private looseIndexOf(text: string): number | undefined {
    return text === '' ? undefined : (this.spelt(text) ?? this.indexOfIdWithName(text));
  }

  private spelt(text: string): number | undefined {
    this.spellings ??= new Spellings(this.people, (at) => at);
    const named = this.spellings.find(text);
    if (named !== undefined || !(this.hasIds || text.includes('@'))) return named;
    this.keySpellings ??= new Spellings(this.keys, (at) => this.exact.get(this.keyOwners[at]) ?? NOBODY);
    return this.keySpellings.find(text);
  }

  /** An id with a name is one person, if either is known and they are not two people's. */
  private indexOfIdWithName(text: string): number | undefined {
    const [, first, ...rest] = TWO_PARTS.exec(text) ?? [];
    const second = rest.find((part) => part !== undefined);
    if (second === undefined) return undefined;
    const isIdFirst = !first.includes(' ') && looksLikeName(second) && !/^\p{Lu}[\p{L}'’-]*$/u.test(first);
    const [id, name] = isIdFirst ? [first, second] : [second, first];
    if (id.includes(' ') || !looksLikeName(name)) return undefined;
    const [byId, byName] = [this.spelt(id), this.spelt(name)];
    if (byId === undefined) return looksLikeId(id, isIdFirst) ? byName : undefined;
    if (byName !== undefined && byName !== NOBODY) return byName === byId ? byId : undefined;
    // In "b10 - Bo Ng, Ann", the comma comes before another person.
    const [beforeComma, afterComma] = name.split(', ');
    if (afterComma && (beforeComma.includes(' ') || this.knows(afterComma))) return undefined;
    // A word in lower case is a user name if it is its owner's spelling. Otherwise "ann - Zed Roy" is two people.
    const isUserName = this.people[byId] === id.toLowerCase() && name.includes(' ');
    return looksLikeId(id, true) || isUserName ? byId : undefined;
  }

  private wordIndex(): Map<string, number[]> {
    if (this.byWord) return this.byWord;
    this.byWord = new Map();
    for (let person = 0; person < this.answered; person++) {
      if (this.people[person].includes('@')) continue;
      for (const word of wordsOfName(this.people[person])) {
        const people = this.byWord.get(word);
        if (!people) this.byWord.set(word, [person]);
        else if (people.at(-1) !== person) people.push(person);
      }
    }
    return this.byWord;
  }

  private findFitting(text: string): number[] {
    const words = wordsOfName(text);
    const whole = words.filter((word) => !isInitial(word));
    if (!whole.some(isWholeWord)) return [];
    const initials = words.filter(isInitial);
    const [rarest] = whole
      .map((word) => this.wordIndex().get(word) ?? [])
      .sort((a, b) => a.length - b.length);
    const found: number[] = [];
    for (const person of rarest) {
      // Each word of the name may be used once.
      const unused = wordsOfName(this.people[person]);
      const use = (at: number) => at >= 0 && unused.splice(at, 1).length > 0;
      const fits =
        whole.every((word) => use(unused.indexOf(word))) &&
        initials.every((initial) => use(unused.findIndex((word) => word.startsWith(initial))));
      if (fits) found.push(person);
      if (found.length === MAX_CANDIDATES) break;
    }
    return found;
  }
}

/** "7B" is a class, which may tell two people of one name apart. After a name, a short number may be a rank or a score. */
function looksLikeId(text: string, isFirst: boolean): boolean {
  if (isAddress(text)) return true;
  const isClassOrRank =
    /^\d\d?\p{L}$/u.test(text) ||
    RANK_IN_WORDS.test(text) ||
    (!isFirst && /^(?:.{1,3}|\d+\.\d+)$/.test(text));
  return !isClassOrRank && /^(?=.*\d)[\p{L}\d][\p{L}\d_.-]*$/u.test(text);
}

const wordsOfName = (text: string): string[] => fold(text).match(/[^\s,.]+/g) ?? [];
const isInitial = (word: string) => /^\p{Ll}$/u.test(word);
const isWholeWord = (word: string) => /\p{L}/u.test(word) && !isInitial(word);
