import { groupBy } from '../../support/arrays';
import { describe } from '../../support/describe';
import { type Answer, answerLabel } from '../reading/answer';
import type { FileQuestion, Reply } from '../reading/questions';
import type { Reading } from '../reading/reading';
import { fold } from '../text/cells';
import { NameIndex } from '../text/name-index';

/** The addresses and ids that several names give, such as a parent's. They cannot tell who a row is. */
export function sharedIdentities(answers: Answer[], reading: Reading): Set<string> {
  const firstWith = new Map<string, Answer>();
  const shared = new Set<string>();
  for (const answer of answers) {
    if (!answer.identity) continue;
    const key = fold(answer.identity);
    const first = firstWith.get(key);
    if (!first) firstWith.set(key, answer);
    else if (fold(first.name) !== fold(answer.name) && !shared.has(key)) {
      shared.add(key);
      const both = `${bothOf(first, answer)} both give ${describe(answer.identity)}`;
      reportShared(`${both}; they are read as two people.`, first, answer, reading);
    }
  }
  return shared;
}

/** Siblings share a parent's address. With names that are alike too, it may be one person who retyped their name. */
function reportShared(guess: string, first: Answer, second: Answer, reading: Reading): void {
  const [short, long] = [first, second]
    .map(({ name }) => skeletonOf(name))
    .sort((a, b) => a.length - b.length);
  const question = onePersonOrMore(`Are ${bothOf(first, second)} one person?`, [first, second], second);
  // With a roster, a nickname has a question of its own.
  const isNickname =
    reading.interview && !reading.roster && new NameIndex([first.name]).hint(second.name) !== '';
  if ((long.includes(short) || isNickname) && !reading.personRows.has(second.row))
    reading.doubt('SHARED_IDENTITY', guess, question);
  else reading.warn('SHARED_IDENTITY', guess);
}

export const onlyAnswer = (answers: Answer[], kept: Answer): Reply => ({
  label: `It is one person, and ${kept.where} counts`,
  options: { ignoreRows: answers.flatMap(({ row }) => (row === kept.row ? [] : row)) },
});

export function onePersonOrMore(text: string, answers: Answer[], latest: Answer): FileQuestion {
  const rows = answers.map(({ row }) => row);
  return {
    text,
    replies: [
      onlyAnswer(answers, latest),
      { label: 'They are different people', options: { personRows: rows } },
    ],
    rows,
  };
}

/** A name without its case, accents, spaces and marks. */
function skeletonOf(name: string): string {
  const folded = fold(name);
  if (/^[a-z\d ]*$/.test(folded)) return folded.replaceAll(' ', '');
  return folded.normalize('NFD').replace(/[\u0300-\u036f\p{P} ]/gu, '');
}

/**
 * The answers under each name, or `undefined` if no two names are at all alike. "Zoe" and "Zoë" may be one person, but
 * are not merged, since they may as well be two.
 */
export function byName(answers: Answer[], reading: Reading): Answer[][] | undefined {
  if (new Set(answers.map(({ name }) => skeletonOf(name))).size === answers.length) return undefined;
  for (const group of groupBy(answers, ({ name }) => skeletonOf(name)).values()) {
    const other = group.find(({ name }) => fold(name) !== fold(group[0].name));
    if (other) reading.warn('SIMILAR_NAMES', `${bothOf(group[0], other)} are read as two people.`);
  }
  const keyOf = caseMatters(answers) ? String : fold;
  return [...groupBy(answers, ({ name }) => keyOf(name)).values()];
}

/** Textbooks have people called "A" and "a". It shows when one of them lists the other. */
function caseMatters(answers: Answer[]): boolean {
  const spelt = new Set(answers.map(({ name }) => name));
  if (new Set(Array.from(spelt, fold)).size === spelt.size) return false;
  return answers.some(({ name, ranking }) =>
    ranking.flat().some((listed) => listed !== name && spelt.has(listed) && fold(listed) === fold(name)),
  );
}

const bothOf = (...answers: Answer[]) => answers.map(answerLabel).join(' and ');
