import { describe } from '../../support/describe';
import { bareWords, isMisspelling, isNickname, soundOf } from './resemblance';

/** A longer text is not a name. */
const MAX_LENGTH = 80;
const MAX_SUGGESTED = 4;
const MAX_CHANCE_LENGTH = 5;
const MIN_SOUND_LENGTH = 5;

interface BareName {
  name: string;
  words: string[];
  /** The words without spaces. */
  joined: string;
  given?: string;
  givenSound: string;
}

/** Finds who may be meant by a name that nobody has. Each search is a pass over all the names. */
export class Suggestions {
  private readonly names: BareName[];

  constructor(people: string[]) {
    this.names = people.map((name) => {
      const words = bareWords(name);
      const given = name.includes(', ') ? bareWords(name.replace(/.*, /, ''))[0] : words[0];
      return { name, words, joined: words.join(''), given, givenSound: soundOf(given ?? '') };
    });
  }

  /** Those for whom the text is a nickname or a misspelling, the likeliest first. */
  resembling(text: string): string[] {
    const written = text.length > MAX_LENGTH ? [] : bareWords(text);
    if (written.length === 0) return [];
    const joined = written.join('');
    const [byNickname, byName, byWord]: string[][] = [[], [], []];
    for (const person of this.names) {
      if (wordsMatch(written, person, isNicknameOf)) byNickname.push(person.name);
      else if (isMisspelling(joined, person.joined)) byName.push(person.name);
      else if (wordsMatch(written, person, isMisspeltWord)) byWord.push(person.name);
    }
    const closest = [...byNickname, ...byName];
    return (closest.length > 0 ? closest : byWord).slice(0, MAX_SUGGESTED);
  }

  /** Those whose given name the text is short for, with any other words of their name. */
  nicknamed(text: string): string[] {
    const written = text.length > MAX_LENGTH ? [] : bareWords(text);
    if (written.length === 0) return [];
    const isShortFor: Likeness = (each, word, { given }) => word === given && isNickname(each, word);
    return this.names.filter((person) => wordsMatch(written, person, isShortFor)).map(({ name }) => name);
  }

  /** Those who have a word of the text in their name, as "Bo Ng" has of "not Bo". */
  sharingWord(text: string): string[] {
    const written = new Set(
      bareWords(text.slice(0, 4 * MAX_LENGTH)).filter((word) => word.length > 1 && /\p{L}/u.test(word)),
    );
    const people = this.names.filter(
      ({ name, words }) => !name.includes('@') && words.some((word) => written.has(word)),
    );
    return people.length > MAX_SUGGESTED ? [] : people.map(({ name }) => name);
  }
}

type Likeness = (written: string, word: string, person: BareName) => boolean;

const isNicknameOf: Likeness = (written, word, { given }) =>
  word === given && (isNickname(written, word) || (word.length > 2 && isNickname(word, written)));

/** People seldom write a surname alone, so a short word that is nearly one is only chance. */
const isMisspeltWord: Likeness = (written, word, { given, givenSound }) =>
  word === given
    ? isMisspelling(written, word) ||
      (written.length >= MIN_SOUND_LENGTH && isMisspelling(soundOf(written), givenSound))
    : word.length > MAX_CHANCE_LENGTH && isMisspelling(written, word);

/** Whether each written word is a word of the name, an initial of one, or like one. */
function wordsMatch(written: string[], person: BareName, isLike: Likeness): boolean {
  if (person.name.includes('@') || written.length > person.words.length) return false;
  const isInitial = (each: string, word: string) =>
    written.length > 1 && /^[a-z]$/.test(each) && each === word[0];
  const matches = (each: string, word: string) =>
    each === word || isInitial(each, word) || isLike(each, word, person);
  // Each word of the name may be used once.
  let unused = person.words;
  for (const each of written) {
    const at = unused.findIndex((word) => matches(each, word));
    if (at < 0) return false;
    unused = unused.toSpliced(at, 1);
  }
  return true;
}

export const suggestionOf = (candidates: string[]) =>
  candidates.length > 0 ? ` Did you mean ${candidates.map(describe).join(' or ')}?` : '';
