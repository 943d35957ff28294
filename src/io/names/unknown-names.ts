import { NOBODY } from '../../irving/scanner';
import { advice, type Message, option } from '../../support/message';
import { adviceFor, adviceOn, type FileQuestion } from '../reading/questions';
import type { Reading } from '../reading/reading';
import { readsAsRefusal } from '../table/headings';
import { fold, looksLikeName, tidy } from '../text/cells';
import type { NameIndex } from '../text/name-index';
import { suggestionOf } from '../text/suggestions';
import { IF_NICKNAME, ifOutside, keyInRow, type Mention, mentionOf, whoIs } from './mention';

/** A suggestion costs a pass over all names, so they end once this many names have been compared. */
const MAX_COMPARISONS = { wishes: 200_000, refusals: 700_000 };
const ID_WITH_NAME = /^[^\s\p{Lu}]+ - \p{Lu}[\p{L}\p{M} ,.'’-]*$/u;
const IF_NOBODY = advice` If it names nobody, give it an empty entry in ${option('aliases')}.`;
const IF_REFUSAL = ' If that is a refusal, move the name to a column headed "Avoid".';

/** The names that nobody has. They are gathered first, since what to say of each depends on the others. */
export class UnknownNames {
  readonly mentions: Mention[] = [];
  /** The mentions whose likely cause has been reported, so that they need no advice of their own. */
  readonly explained = new Set<Mention>();
  /** Those that a doubt leaves out, and so are no error. */
  readonly dropped = new Set<Mention>();
  /** The people whom `unknown: 'add'` added. */
  private readonly added = new Set<number>();
  /** The mentions that added someone, and the later mentions of those people. */
  private readonly outcomes = new Map<Mention, 'added' | 'repeated'>();
  private readonly compared = new Set<string>();

  constructor(
    private readonly nameIndex: NameIndex,
    private readonly reading: Reading,
  ) {}

  /** The person who is added for a name, or NOBODY. */
  resolve(mention: Mention): number {
    const { options, roster } = this.reading;
    this.mentions.push(mention);
    if (options.unknown !== 'add' || roster || mention.verb === 'avoids' || this.isMisplacedRefusal(mention))
      return NOBODY;
    const person = this.nameIndex.add(tidy(mention.text));
    this.added.add(person);
    this.outcomes.set(mention, 'added');
    return person;
  }

  noteIfAdded(mention: Mention, person: number): void {
    if (!this.added.has(person)) return;
    this.mentions.push(mention);
    this.outcomes.set(mention, 'repeated');
  }

  /** Who may be meant. For a refusal or a sentence, one word of a name is enough. */
  candidatesFor(mention: Mention): string[] {
    const { text, answer, verb } = mention;
    const { nameIndex, compared } = this;
    if (nameIndex.isYes(text)) return [];
    const isPast = (limit: number) => !compared.has(text) && compared.size * nameIndex.people.length > limit;
    if (
      isPast(MAX_COMPARISONS.refusals) ||
      (isPast(MAX_COMPARISONS.wishes) && verb === 'lists' && !readsAsRefusal(text))
    )
      return [];
    compared.add(text);
    const isWishForName = verb === 'lists' && this.couldBeName(mention) && !readsAsRefusal(text);
    const names = isWishForName ? nameIndex.candidates(text) : nameIndex.looseCandidates(text);
    return names.filter((name) => name !== answer.name);
  }

  /** Whether a text could be the name or the id of someone absent, and is not a remark or several names. */
  couldBeName({ text, verb }: Mention): boolean {
    if (!text.includes(' ') || ID_WITH_NAME.test(text)) return /^[^:/&+]*$/.test(text);
    // "my twin" could be a name in lower case. That is left to chance for a wish, but not for a refusal.
    if (verb === 'lists' && /^[\p{L}\p{M}'’.-]+ [\p{L}\p{M}\d'’.-]+$/u.test(text)) return true;
    return !/^\p{Ll}| -/u.test(text) && looksLikeName(text.replace(/ \d+$/, ''));
  }

  /** Reports each name. One setting for all of them is advised only if they `areFew`. */
  report(areFew: boolean): void {
    const open = this.mentions.filter(
      (mention) => this.outcomes.get(mention) !== 'repeated' && !this.dropped.has(mention),
    );
    const { unknown = 'error' } = this.reading.options;
    if (unknown === 'error') this.refuse(open, areFew);
    else for (const mention of open) this.warn(mention);
  }

  /** "not Bo" among the wishes. Bo is not offered as its meaning, since that would make a wish of it. */
  private isMisplacedRefusal(mention: Mention): boolean {
    return mention.verb === 'lists' && readsAsRefusal(mention.text) && this.candidatesFor(mention).length > 0;
  }

  private offeredFor(mention: Mention): string[] {
    return this.isMisplacedRefusal(mention) || this.namesSeveral(mention) ? [] : this.candidatesFor(mention);
  }

  /** "Dan Roy Fin Hart", or a remark about two people. No one of them is its meaning. */
  private namesSeveral(mention: Mention): boolean {
    const candidates = this.candidatesFor(mention);
    if (candidates.length < 2) return false;
    const isShorter = (name: string) => name.split(' ').length < mention.text.split(' ').length;
    return !this.couldBeName(mention) || candidates.every(isShorter);
  }

  private isRemark(mention: Mention): boolean {
    return !this.couldBeName(mention) || this.namesSeveral(mention);
  }

  /** Without a suggestion, the first reply would drop a refusal, and so is not spelt out ready to be pasted. */
  private adviceOnReplies(mention: Mention, candidates: string[], { replies }: FileQuestion): Message {
    if (mention.verb === 'lists' || candidates.length > 0) return adviceOn(replies);
    return this.isRemark(mention) ? IF_NOBODY : ifOutside(this.reading);
  }

  private causeOf(mention: Mention): string {
    return `${mentionOf(mention)}, who ${this.reading.roster ? 'is not on the roster' : 'has no list'}`;
  }

  private hintFor(mention: Mention, candidates: string[]): string {
    if (this.isRemark(mention)) return ' Write only names in that cell, with commas between them.';
    const isUnlikeRefusal = mention.verb === 'avoids' && candidates.length === 0;
    return isUnlikeRefusal ? IF_NICKNAME : suggestionOf(candidates);
  }

  private question(mention: Mention, candidates: string[]): FileQuestion {
    const { text, verb } = mention;
    // Where several people could be meant, the same words may mean another of them in another row. The writer is
    // no candidate in their own row, but is one in the others.
    const fitsSeveral =
      candidates.length > 1 || (candidates.length > 0 && this.nameIndex.candidates(text).length > 1);
    const key = fitsSeveral || this.reading.interview ? keyInRow(mention, this.reading) : text;
    const question = whoIs(mention, candidates, key, this.reading);
    question.name.isLikely = verb === 'lists' && candidates.length === 1 && !this.isRemark(mention);
    if (!this.isRemark(mention)) return question;
    // A remark is not a person who did not answer.
    return {
      ...question,
      replies: question.replies.filter(({ options }) => options.aliases?.[key] !== mention.text),
    };
  }

  private refuse(mentions: Mention[], areFew: boolean): void {
    const { reading } = this;
    const wishedFor = new Set(
      this.mentions.flatMap(({ text, verb }) => (verb === 'lists' ? fold(text) : [])),
    );
    // A name that only a refusal has may be a nickname that we cannot know.
    const isPlainlyAbsent = (mention: Mention) =>
      this.couldBeName(mention) &&
      wishedFor.has(fold(mention.text)) &&
      this.candidatesFor(mention).length === 0;
    // Another question, as of a sheet or a row, may be the real cause.
    const areAllAbsent = areFew && reading.questions.length === 0 && mentions.every(isPlainlyAbsent);
    reading.areUnknownAbsent = areAllAbsent;
    /** The names that have had their one question. */
    const asked = new Set<string>();
    const adviceOnName = (mention: Mention, candidates: string[], question: FileQuestion): Message => {
      if (this.isMisplacedRefusal(mention)) return IF_REFUSAL;
      if (areAllAbsent) return mention === mentions[0] ? this.adviceForAll() : '';
      if (candidates.length === 0 && this.explained.has(mention)) return '';
      const isSafe = this.couldBeName(mention) && wishedFor.has(fold(mention.text));
      return [
        this.hintFor(mention, candidates),
        isSafe ? adviceOn(question.replies) : this.adviceOnReplies(mention, candidates, question),
      ];
    };
    for (const mention of mentions) {
      if (asked.has(fold(mention.text))) continue;
      asked.add(fold(mention.text));
      reading.problems.add('UNKNOWN_PERSON', () => {
        const candidates = this.offeredFor(mention);
        const question = this.question(mention, candidates);
        if (question.name?.aliasKey !== mention.text) asked.delete(fold(mention.text));
        reading.ask(question);
        return [`${this.causeOf(mention)}.`, adviceOnName(mention, candidates, question)];
      });
    }
  }

  private adviceForAll(): Message {
    if (this.reading.roster) return adviceFor('They are not coming', { unknown: 'ignore' });
    return [
      adviceFor('People who did not answer take part', { unknown: 'add' }),
      adviceFor('They do not', { unknown: 'ignore' }),
      advice` A list of everyone who is coming, as ${option('roster')}, is safer than either.`,
    ];
  }

  /** The option `unknown` was set for people who are absent, and must not hide a refusal of someone who is not. */
  private warn(mention: Mention): void {
    const { reading } = this;
    const isRefusal = this.isMisplacedRefusal(mention);
    const candidates = this.offeredFor(mention);
    const isAdded = this.outcomes.has(mention);
    const code = isAdded ? 'UNKNOWN_ADDED' : 'UNKNOWN_IGNORED';
    const outcome = isAdded ? ' and is given an empty one.' : '; that entry is dropped.';
    const guess =
      this.causeOf(mention) + outcome + (isRefusal ? IF_REFUSAL : this.hintFor(mention, candidates));
    // A remark may be anything in a refusal, must not get a bed, and among the wishes may name someone.
    const isRemark = this.isRemark(mention);
    const isDoubt =
      mention.verb === 'avoids'
        ? isRemark || candidates.length > 0
        : isRefusal || (isRemark && (isAdded || this.candidatesFor(mention).length > 0));
    if (isDoubt && !this.explained.has(mention)) {
      const question = this.question(mention, candidates);
      reading.doubtInWords(code, [guess, this.adviceOnReplies(mention, candidates, question)], question);
    } else reading.warn(code, guess);
  }
}
