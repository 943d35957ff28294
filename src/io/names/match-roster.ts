import { NOBODY } from '../../irving/scanner';
import { describe } from '../../support/describe';
import { advice, option } from '../../support/message';
import { firstFew, listOf } from '../../support/words';
import { type Answer, answerLabel, countNames, MAX_EXAMPLES } from '../reading/answer';
import type { Reading } from '../reading/reading';
import { indexRoster, type Roster } from '../reading/roster';
import { tidy } from '../text/cells';
import { NameIndex } from '../text/name-index';
import { suggestionOf } from '../text/suggestions';
import { doubtHeadingRows } from './heading-rows';
import { aliasReply, type Mention } from './mention';
import { oneAnswerEach } from './same-name';

const MAX_NAMED = 10;
/** A suggestion costs a pass over all names. */
const MAX_SUGGESTIONS = 50;

/** The answers of the people on the roster, under its spelling. `notComing` are the others who answered. */
export function matchRoster(all: Answer[], roster: Roster, reading: Reading) {
  const nameIndex = indexRoster(
    roster,
    all.map(({ name }) => tidy(name)),
  );
  doubtHeadingsAmong(all, nameIndex, reading);
  const each = oneAnswerEach(withRosterNames(all, nameIndex, reading), reading);
  const onRoster = new Set(nameIndex.people);
  const answers = each.filter(({ name }) => onRoster.has(name));
  const strangers = each.filter(({ name }) => !onRoster.has(name));
  doubtStrangers(strangers, answers.length, nameIndex, reading);
  for (const { identity, name } of answers) if (identity?.includes('@')) nameIndex.addKey(identity, name);

  const answered = new Set(answers.map(({ name }) => name));
  const silent = nameIndex.people.filter((name) => !answered.has(name));
  if (silent.length > 0)
    reading.warn(
      'NOT_ANSWERED',
      `These are on the roster, but did not answer: ${firstFew(silent, MAX_NAMED, describe)}.`,
    );
  return { answers, nameIndex, notComing: new NameIndex(strangers.map(({ name }) => name)) };
}

/** The answers under the roster's spelling where it has one, without those whom `aliases` says are not coming. */
function withRosterNames(all: Answer[], nameIndex: NameIndex, reading: Reading): Answer[] {
  const spelt = (text: string) =>
    nameIndex.has(text) ? nameIndex.people[nameIndex.indexOf(text)] : undefined;
  const onlyFitting = (text: string) => {
    const fitting = reading.options.shortNames === 'unknown' ? [] : nameIndex.namesFitting(text);
    return fitting.length === 1 ? fitting[0] : undefined;
  };
  const shortened: string[] = [];
  const byKey: [written: string, name: string][] = [];
  const answers = all.flatMap((answer) => {
    const written = tidy(answer.name);
    const alias = reading.aliases.meaningOf(written, answer.where);
    // That "Nan" means nobody among the wishes does not take Nan off the roster.
    if (alias === '' && !spelt(written) && !onlyFitting(written)) return [];
    const meant = alias || written;
    const known = spelt(meant);
    if (known) return { ...answer, name: known };
    const keyOwner = ownerOfKey(answer.identity, meant, nameIndex);
    const name = keyOwner ?? onlyFitting(meant);
    if (keyOwner && written !== '') byKey.push([written, keyOwner]);
    if (name && !keyOwner) shortened.push(`${answerLabel(answer)} as ${describe(name)}`);
    return { ...answer, name: name ?? meant };
  });
  // Others may write a person's name as that person did, unless it fits someone else too.
  for (const [written, name] of byKey) if (!nameIndex.fits(written)) nameIndex.addKey(written, name);
  if (shortened.length > 0) {
    const meanings = listOf(shortened, MAX_EXAMPLES);
    reading.warn(
      'SHORT_NAMES',
      `Answers under short names are read as the one person on the roster whom each fits: ${meanings}.`,
    );
  }
  return answers;
}

/** A second header is not on the roster either, but to leave it out may misread the rows below it. */
function doubtHeadingsAmong(answers: Answer[], nameIndex: NameIndex, reading: Reading): void {
  const isUnknown = (text: string) => !nameIndex.has(text) && !nameIndex.fits(text);
  const strangers = answers.filter(({ name }) => isUnknown(name));
  const mentions = strangers.flatMap((answer): Mention[] => [
    ...answer.ranking.flat().map((text) => ({ text, answer, verb: 'lists' as const })),
    ...(answer.avoid ?? []).map((text) => ({ text, answer, verb: 'avoids' as const })),
  ]);
  const counts = new Map(strangers.map((answer) => [answer, countNames(answer)]));
  doubtHeadingRows(
    mentions.filter(({ text }) => isUnknown(text)),
    answers,
    () => new Set(),
    counts,
    reading,
  );
}

/** The owner of an answer's address or id. Siblings share an address, so the name must be like theirs too. */
function ownerOfKey(key: string | undefined, written: string, nameIndex: NameIndex): string | undefined {
  const person = key ? nameIndex.indexOf(key) : NOBODY;
  if (person === NOBODY) return undefined;
  const name = nameIndex.people[person];
  const isAlike = () => [...nameIndex.namesFitting(written), ...nameIndex.candidates(written)].includes(name);
  return written === '' || !nameIndex.hasRealNames || isAlike() ? name : undefined;
}

/** An answer from someone who is not on the roster may be a misspelling, or show that the roster lacks them. */
function doubtStrangers(strangers: Answer[], matched: number, nameIndex: NameIndex, reading: Reading): void {
  const refusalsIn = (answers: Answer[]) => {
    const refused = answers.flatMap(({ avoid = [] }) => avoid);
    return refused.length > 0 ? `, with the refusal of ${listOf(refused.map(describe))}` : '';
  };
  const unlike: Answer[] = [];
  for (const [at, answer] of strangers.entries()) {
    const { name, where, row } = answer;
    const fitting = nameIndex.namesFitting(name);
    const candidates =
      fitting.length > 0 || at >= MAX_SUGGESTIONS ? fitting : nameIndex.looseCandidates(name);
    if (candidates.length === 0 || strangers.length > Math.max(matched, 1)) {
      unlike.push(answer);
      continue;
    }
    const key = candidates.length > 1 || reading.interview ? `${where}: ${name}` : name;
    const found = `${answerLabel(answer)} is not on the roster`;
    reading.doubt(
      'NOT_ON_ROSTER',
      `${found}, and that answer is left out${refusalsIn([answer])}.${suggestionOf(candidates)}`,
      {
        text: `${found}. Who is that?`,
        replies: [
          ...candidates.map((each) => aliasReply(`It is ${describe(each)}`, key, each)),
          aliasReply('It is someone who is not coming', key, ''),
        ],
        name: { text: name, role: 'own', writer: name, candidates, aliasKey: key },
        rows: [row],
      },
    );
  }
  if (unlike.length === 0) return;

  const found = `These answered, but are not on the roster: ${firstFew(unlike, MAX_NAMED, answerLabel)}.`;
  const ifMisread = [
    ` The roster's people are read as ${firstFew(nameIndex.people, 3, describe)}.`,
    advice` If either file has its names elsewhere, say so with ${option('nameColumn')} or ${option('rosterNameColumn')}.`,
  ];
  const aliases = Object.fromEntries(unlike.map(({ name }) => [name, '']));
  const guess = `${found} What they wrote is left out${refusalsIn(unlike)}.`;
  reading.doubt(
    'NOT_ON_ROSTER',
    [guess, unlike.length > matched ? ifMisread : '', ' If they are coming, add them to the roster.'],
    {
      text: `${found} Are they coming?`,
      strangers: unlike.map(({ name }) => name),
      replies: [{ label: 'They are not coming', options: { aliases } }],
      rows: unlike.map(({ row }) => row),
    },
  );
}
