import { NOBODY } from '../../irving/scanner';
import { describe } from '../../support/describe';
import { message, option } from '../../support/message';
import { firstFew, listOf } from '../../support/words';
import { MAX_EXAMPLES } from '../reading/answer';
import { adviceOn } from '../reading/questions';
import type { Reading } from '../reading/reading';
import { meansBlank } from '../text/blanks';
import { isErrorValue, tidy } from '../text/cells';
import { NameIndex } from '../text/name-index';
import { splitNames } from '../text/split-names';
import { aliasReply, exactPlaceOf, keyInRow, type Mention, mentionOf, placeOf, whoIs } from './mention';
import { rivalsFor } from './rivals';
import { UnknownNames } from './unknown-names';
import { doubtWithdrawn, isWithdrawn } from './withdrawn-refusals';

/** Says who is meant by each name that was written, and reports those for which it cannot. */
export class NameResolver {
  readonly unknown = new UnknownNames(this.nameIndex, this.reading);
  /** The mentions by a short form, each with the whole name. */
  private readonly shortMentions: [Mention, string][] = [];
  /** How many people there are before any are added. */
  private readonly answered = this.nameIndex.people.length;
  /** The mentions of each word for nobody that could be a name. */
  private readonly blankLike = new Map<string, Mention[]>();

  /** `notComing` are those who answered, but are not on the roster. */
  constructor(
    readonly nameIndex: NameIndex,
    readonly reading: Reading,
    private readonly notComing?: NameIndex,
  ) {}

  /** The person whom `owner` meant, or NOBODY. */
  resolve(mention: Mention, owner: number): number {
    const { nameIndex, reading } = this;
    const { text } = mention;
    const meant = reading.aliases.has(text)
      ? reading.aliases.meaningOf(text, exactPlaceOf(mention), placeOf(mention))
      : undefined;
    if (meant === '') return NOBODY;
    if (meant !== undefined) return this.resolveAlias({ ...mention, text: meant });
    if (isWithdrawn(mention)) {
      doubtWithdrawn(mention, nameIndex, reading);
      return NOBODY;
    }
    const known = nameIndex.indexOf(text);
    if (known !== NOBODY) {
      if (known === owner && mention.verb === 'avoids') return this.doubtSelfRefusal(mention);
      this.unknown.noteIfAdded(mention, known);
      return reading.interview ? this.unlessRivalled(mention, known, owner) : known;
    }
    if (isErrorValue(text)) return NOBODY;
    if (this.notComing?.has(text)) {
      reading.warn(
        'UNKNOWN_IGNORED',
        `${mentionOf(mention)}, who is not on the roster; that entry is dropped.`,
      );
      return NOBODY;
    }
    if (meansBlank(text) && !nameIndex.isBlank(text)) return this.resolveBlankLike(mention);

    const fitting = reading.options.shortNames === 'unknown' ? [] : nameIndex.fitting(text);
    // Nobody means themselves.
    const others = fitting.filter((person) => person !== owner);
    if (others.length === 0 && fitting.length > 0 && mention.verb === 'avoids')
      return this.doubtSelfRefusal(mention);
    if (others.length === 0) return this.unknown.resolve(mention);
    if (others.length > 1) return this.reportAmbiguous(mention, others);
    const person = reading.interview ? this.unlessRivalled(mention, others[0], owner) : others[0];
    if (person !== NOBODY) this.shortMentions.push([mention, nameIndex.people[person]]);
    return person;
  }

  /** The person whom a name is or fits, unless someone else could be meant too. */
  private unlessRivalled(mention: Mention, person: number, owner: number): number {
    const people = new Set([person, ...rivalsFor(mention, person, this.nameIndex, this.reading)]);
    people.delete(owner);
    return people.size > 1 ? this.reportAmbiguous(mention, [...people]) : person;
  }

  /** Call this after the last name. */
  report(): void {
    this.doubtShortNamesOfAdded();
    this.reportShortNames();
    for (const mentions of this.blankLike.values()) this.doubtBlankLike(mentions);
  }

  /** `mention` has the name that the alias gives. */
  private resolveAlias(mention: Mention): number {
    const { nameIndex, reading } = this;
    const { text } = mention;
    if (nameIndex.has(text)) return nameIndex.indexOf(text);
    const isPerson = (name: string) => nameIndex.has(name);
    if (splitNames(text, isPerson, nameIndex).flat().filter(isPerson).length > 1) {
      const cause = () =>
        message`An entry of ${option('aliases')} is one person, but ${describe(text)} is several. Write their names in the file, with commas between them.`;
      reading.problems.add('INVALID_OPTION', cause);
      return NOBODY;
    }
    if (reading.roster) {
      const cause = () =>
        message`${option('aliases')} names ${describe(text)}, who is not on the roster.${nameIndex.hint(text)}`;
      reading.problems.add('UNKNOWN_PERSON', cause);
      return NOBODY;
    }
    reading.warn('UNKNOWN_ADDED', `${mentionOf(mention)}, who has no list and is given an empty one.`);
    return nameIndex.add(tidy(text));
  }

  /** It may be a slip of the finger in a menu, or a namesake. Either way, a refusal was meant. */
  private doubtSelfRefusal(mention: Mention): number {
    const key = keyInRow(mention, this.reading);
    this.reading.doubt(
      'SELF_LISTED',
      `${mentionOf(mention)}; nobody can avoid themselves, so that entry is dropped.`,
      {
        ...whoIs(mention, [], key, this.reading),
        replies: [aliasReply('Nobody else was meant', key, '')],
      },
    );
    return NOBODY;
  }

  private calledLike({ text, answer }: Mention): string[] {
    return this.nameIndex.calledLikeBlank(text).filter((name) => name !== answer.name);
  }

  /** "Nan" is what a program writes for nothing, and it is Nan Li. It is asked about. */
  private resolveBlankLike(mention: Mention): number {
    const { text, verb } = mention;
    if (this.calledLike(mention).length === 0 || (verb === 'lists' && !this.nameIndex.fits(text)))
      return NOBODY;
    if (!this.blankLike.has(text)) this.blankLike.set(text, []);
    this.blankLike.get(text)?.push(mention);
    return this.nameIndex.indexOf(this.assumedFor(mention) ?? '');
  }

  /** Until that is answered, it is the one person who spells their name so, or else nobody. */
  private assumedFor(mention: Mention): string | undefined {
    const [name, another] = this.calledLike(mention);
    const isAsWritten = name.split(/,? /).includes(mention.text);
    return isAsWritten && another === undefined ? name : undefined;
  }

  /** A few mentions are asked about row by row. Many are likelier to be the file's way of writing an empty cell. */
  private doubtBlankLike(mentions: Mention[]): void {
    const areFew = mentions.length <= MAX_EXAMPLES;
    for (const mention of areFew ? mentions : mentions.slice(0, 1)) {
      const key = areFew ? keyInRow(mention, this.reading) : mention.text;
      const names = this.calledLike(mention);
      const replies = names.map((name) => aliasReply(`It is ${describe(name)}`, key, name));
      replies.splice(areFew ? names.length : 0, 0, aliasReply('It is nobody', key, ''));
      const more = areFew ? '' : `, as do ${mentions.length - 1} more cells`;
      const meaning = this.assumedFor(mention)
        ? `${describe(names[0])}, but is also a word for nobody`
        : `nobody, but fits ${listOf(names.map(describe))}`;
      const question = { ...whoIs(mention, names, key, this.reading), replies };
      this.reading.doubt(
        'SHORT_NAMES',
        `${mentionOf(mention)}${more}. That is read as ${meaning}.`,
        question,
      );
    }
  }

  /** A short name was matched before it was known who else would be added. */
  private doubtShortNamesOfAdded(): void {
    const added = new NameIndex(this.nameIndex.people.slice(this.answered));
    for (const [mention, name] of added.people.length > 0 ? this.shortMentions : []) {
      const others = added.namesFitting(mention.text);
      if (others.length === 0) continue;
      const guess = `${mentionOf(mention)}, which is read as ${describe(name)}, but also fits ${listOf(others.map(describe))}.`;
      this.reading.doubt(
        'SHORT_NAMES',
        guess,
        whoIs(mention, [name, ...others], keyInRow(mention, this.reading), this.reading),
      );
    }
  }

  /** One warning for all the short forms. Where people may be missing from the file, one could be theirs. */
  private reportShortNames(): void {
    const { reading } = this;
    const shortNames = new Map(this.shortMentions.map(([{ text }, name]) => [text, name]));
    if (shortNames.size === 0) return;
    const examples = firstFew([...shortNames], MAX_EXAMPLES, (pair) => pair.map(describe).join(' as '));
    const guess = `Short names are read as the one person whom each fits: ${examples}.`;
    const { unknown = 'error', shortNames: stated } = reading.options;
    if (unknown === 'error' || stated || reading.roster) reading.warn('SHORT_NAMES', guess);
    else {
      reading.doubt('SHORT_NAMES', guess, {
        text: `${guess} Is that right?`,
        replies: [
          { label: 'They are those people', options: { shortNames: 'match' } },
          { label: 'They are people who did not answer', options: { shortNames: 'unknown' } },
        ],
      });
    }
  }

  private reportAmbiguous(mention: Mention, people: number[]): number {
    this.reading.problems.add('UNKNOWN_PERSON', () => {
      const names = people.map((person) => this.nameIndex.people[person]);
      // In another row, the same words may mean the other person.
      const question = whoIs(mention, names, keyInRow(mention, this.reading), this.reading);
      this.reading.ask(question);
      const cause = `${mentionOf(mention)}, which fits ${names.map(describe).join(' and ')}.`;
      return [cause, adviceOn(question.replies.slice(0, names.length))];
    });
    return NOBODY;
  }
}
