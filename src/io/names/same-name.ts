import { describe } from '../../support/describe';
import { listOf } from '../../support/words';
import { type Answer, combineAnswers, countNames } from '../reading/answer';
import { type FileQuestion, leaveOut, type Reply } from '../reading/questions';
import type { Reading } from '../reading/reading';
import { signsOfGender } from '../table/gender';
import { roleOf } from '../table/headings';
import { fold, isErrorValue, tidy } from '../text/cells';
import { isEarlier } from '../text/times';
import { byName, onePersonOrMore, onlyAnswer, sharedIdentities } from './similar-names';
import { withdrawnRefusals, withWithdrawn } from './withdrawn-refusals';

const COMBINE: Reply = { label: "A person's rows make one list", options: { sameName: 'combine' } };

/** One answer for each person, in the place of their first. Two rows with one name may be one person, or two. */
export function oneAnswerEach(all: Answer[], reading: Reading): Answer[] {
  const named = all.filter((answer) => hasName(answer, reading));
  const shared = sharedIdentities(named, reading);
  const people = byName(named, reading);
  if (!people) return named;

  const areSeveral = (answers: Answer[]) =>
    !reading.roster && answers.length > 1 && answers.some(({ row }) => reading.personRows.has(row));
  const hasOneIdentity = (answers: Answer[]) =>
    answers.every(({ identity }) => identity && !shared.has(fold(identity)));
  const isResubmitted = (answers: Answer[]) => hasOneIdentity(answers) && answers[0].time !== answers[1].time;
  if (!reading.options.sameName) {
    const unsettled = people.filter((answers) => !areSeveral(answers));
    const repeated = unsettled.filter((rows) => rows.length > 1 && !areAlike(rows) && !isResubmitted(rows));
    if (repeated.length >= 2 && 2 * repeated.length > unsettled.length)
      throw repeatsError(repeated[0], reading);
  }
  return people.flatMap((answers) => {
    if (answers.length === 1) return answers;
    if (areSeveral(answers)) {
      const marks = marksOf(answers, reading);
      return answers.map((each, at) => ({ ...each, name: `${each.name} (${marks[at]})` }));
    }
    if (identitiesDiffer(answers, reading)) return answers[0];
    if (reading.options.sameName === 'combine') return combineAnswers(answers);
    return latestOf(answers, hasOneIdentity(answers) || areAlike(answers), reading);
  });
}

/**
 * What tells namesakes apart. In an interview, their names must mean the same people in a newer file, where the rows
 * may have moved. So a class or a gender is used if it differs, or else the start of an address, an id or the time.
 */
function marksOf(answers: Answer[], { interview, columns, cellsOfRow }: Reading): string[] {
  const places = answers.map(({ where }) => where);
  if (!interview) return places;
  const ofGroups = columns.flatMap(({ heading, role }, at) => {
    const cells = answers.map(({ row }) => tidy(cellsOfRow(row)[at] ?? ''));
    return role === 'unread' && (roleOf(heading) === 'group' || signsOfGender(heading, cells) > 0)
      ? [cells]
      : [];
  });
  const identities = answers.map(({ identity = '' }) => identity.replace(/@.*/, ''));
  const times = answers.map(({ time = '' }) => time);
  const areDistinct = (marks: string[]) =>
    !marks.includes('') && new Set(marks.map(fold)).size === marks.length;
  return [...ofGroups, identities, times].find(areDistinct) ?? places;
}

function hasName(answer: Answer, reading: Reading): boolean {
  answer.name = tidy(answer.name);
  const { name, where, row, avoid = [] } = answer;
  if (name !== '' && !isErrorValue(name)) return true;
  reading.problems.add('INVALID_FILE', () => {
    const refusal = avoid.length > 0 ? ` It refuses ${listOf(avoid.map(describe))}.` : '';
    const text = `There is no name in ${where}.${refusal} If it is someone's answer, write their name in the file.`;
    const ifLeftOut = reading.ask({ text, replies: [leaveOut(row)], rows: [row] });
    return [
      `The name is missing in ${where}${name && `, which has ${name} instead`}.`,
      refusal ? `${refusal} Move that to the row of whoever refuses, or write their name.` : ifLeftOut,
    ];
  });
  return false;
}

/** Copies of one answer. Two namesakes who list nobody are not told apart by that. */
function areAlike(answers: Answer[]): boolean {
  const contents = answers.map(({ ranking, avoid, labels }) =>
    fold(JSON.stringify([ranking, avoid, labels])),
  );
  return answers[0].ranking.length > 0 && new Set(contents).size === 1;
}

function repeatsError([first, second]: Answer[], reading: Reading) {
  const cause = `Most people have several rows, as ${describe(first.name)} has in ${first.where} and ${second.where}.`;
  return reading.ambiguity(cause, {
    text: `${cause} What do they mean?`,
    replies: [COMBINE, { label: 'Only the latest counts', options: { sameName: 'latest' } }],
    rows: [first.row, second.row],
  });
}

function identitiesDiffer(answers: Answer[], reading: Reading): boolean {
  const [first, ...rest] = answers.filter(({ identity }) => identity);
  const other = rest.find(({ identity = '' }) => fold(identity) !== fold(first.identity ?? ''));
  if (!other) return false;
  const both = [first, other].map(({ where, identity }) => `${where} (${describe(identity)})`).join(' and ');
  reading.problems.add('DUPLICATE_PERSON', () => [
    `Two people are called ${describe(first.name)}: ${both}. Give them different names.`,
    reading.ask(whoAnswered(answers, latestIn(answers), reading)),
  ]);
  return true;
}

const latestIn = (answers: Answer[]) =>
  answers.reduce((latest, answer) => (isEarlier(answer.time, latest.time) ? latest : answer));

function latestOf(answers: Answer[], isOnePerson: boolean, reading: Reading): Answer {
  const [{ name }, latest] = [answers[0], latestIn(answers)];
  const times = answers.length === 2 ? 'twice' : `${answers.length} times`;
  const withdrawn = withdrawnRefusals(answers, latest, reading);
  const lost =
    withdrawn.length > 0 && !reading.interview
      ? ` Only an earlier answer refuses ${listOf(withdrawn.map(describe))}, so that refusal no longer counts.`
      : '';
  const guess = `${describe(name)} answered ${times}, in ${placesOf(answers)}; the later answer (${latest.where}) stands.${lost}`;
  if ((isOnePerson && !filledBefore(answers, latest)) || reading.options.sameName)
    reading.warn('ANSWERED_TWICE', guess);
  else reading.doubt('ANSWERED_TWICE', guess, whoAnswered(answers, latest, reading));
  return { ...latest, name, ...(reading.interview && withWithdrawn(latest, withdrawn)) };
}

/** A form keeps an attempt that was never finished. If the latest answer is empty, this is the last one that is not. */
function filledBefore(answers: Answer[], latest: Answer): Answer | undefined {
  const filled = answers.filter((answer) => countNames(answer) > 0);
  return countNames(latest) === 0 && filled.length > 0 ? latestIn(filled) : undefined;
}

function whoAnswered(answers: Answer[], latest: Answer, { roster }: Reading): FileQuestion {
  const text = `${describe(answers[0].name)} is the name in ${placesOf(answers)}. Is that one person?`;
  const question = onePersonOrMore(text, answers, latest);
  const identities = new Set(answers.flatMap(({ identity }) => (identity ? fold(identity) : []))).size;
  // No reply can add a person to the roster.
  if (roster) {
    question.text += ' If not, give them different names in both files.';
    question.replies.pop();
  }
  // The first reply is the one that people try. Two addresses, or a list without wishes, suggest two people.
  const filled = filledBefore(answers, latest);
  if (identities > 1 || answers.every((answer) => countNames(answer) === 0 && !answer.time))
    question.replies.reverse();
  else if (filled) question.replies.unshift(onlyAnswer(answers, filled));
  // A list of pairs to keep apart has a row for each refusal.
  if (answers.every(({ ranking, avoid = [], time }) => ranking.length === 0 && avoid.length > 0 && !time))
    question.replies.unshift(COMBINE);
  return question;
}

const placesOf = (answers: Answer[]) => answers.map(({ where }) => where).join(' and ');
