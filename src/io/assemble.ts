import { NOBODY } from '../irving/scanner';
import { rankingsOf } from '../preferences/instance';
import { ListReader } from '../preferences/list-reader';
import { describe } from '../support/describe';
import { Problems } from '../support/problems';
import { FileRoster } from './file-roster';
import { fold, tidy } from './names';
import type { ParsedPreferences } from './options';
import { type Answer, type Answers, invalidFile, type Reading } from './reading';
import { isEarlier } from './timestamps';

/** Turns answers into preferences, through the same validation as preferences that a program writes. */
export function assemble({ format, answers: all }: Answers, reading: Reading): ParsedPreferences {
  if (all.length === 0 && format !== 'json' && format !== 'numbered')
    throw invalidFile('The file names nobody.');
  const problems = new Problems();
  const answers = latestAnswers(all, reading, problems);
  warnOfLookalikes(answers, reading);
  const roster = new FileRoster(answers);
  const reader = new ListReader(roster, reading.options.unknown ?? 'error', problems);
  const lists = reader.read(answers.map(({ ranking }) => ranking));
  const keepApart = avoidedPairs(answers, roster, reading, problems);
  problems.throwIfAny();

  const rankings = rankingsOf(lists, roster.people);
  const preferences = new Map(roster.people.map((name, index) => [name, rankings[index]]));
  const { sheet, encoding, columns } = reading;
  return {
    preferences,
    keepApart,
    format,
    warnings: [...reading.warnings, ...reader.warnings],
    reading: { sheet, encoding, columns },
  };
}

/** One answer for each person, in the place of their first. */
function latestAnswers(all: Answer[], reading: Reading, problems: Problems): Answer[] {
  for (const answer of all) answer.name = tidy(answer.name);
  const keyOf = caseMatters(all) ? (name: string) => name : fold;
  const latest = new Map<string, Answer>();
  const identified = new Map<string, Answer>();
  const namedBy = new Map<string, Answer>();
  for (const answer of all) {
    const { name, where, identity = '' } = answer;
    if (name === '') {
      problems.add('INVALID_FILE', () => `The name is missing in ${where}.`);
      continue;
    }
    const key = keyOf(name);
    const earlier = latest.get(key);
    const namesake = identified.get(key);
    const alias = namedBy.get(fold(identity));
    if (identity && namesake && fold(namesake.identity ?? '') !== fold(identity)) {
      const both = [namesake, answer]
        .map((each) => `${each.where} (${describe(each.identity)})`)
        .join(' and ');
      problems.add(
        'DUPLICATE_PERSON',
        () => `Two people are called ${describe(name)}: ${both}. Give them different names.`,
      );
    } else if (identity && alias && keyOf(alias.name) !== key) {
      reading.warn(
        'SHARED_IDENTITY',
        `${bothOf(alias, answer)} both give ${describe(identity)}; they are read as two people.`,
      );
    }
    if (identity) {
      identified.set(key, answer);
      namedBy.set(fold(identity), answer);
    }

    const stands = earlier && isEarlier(answer.time, earlier.time) ? earlier : answer;
    if (earlier) {
      const places = earlier.where === where ? '' : `, in ${earlier.where} and ${where}`;
      reading.warn(
        'ANSWERED_TWICE',
        `${describe(name)} answered twice${places}; the later answer${places && ` (${stands.where})`} stands.`,
      );
    }
    latest.set(key, { ...stands, name: earlier?.name ?? name });
  }
  return [...latest.values()];
}

/** "Zoe" and "Zoë" may be one person who answered twice. They are not merged, since they may as well be two. */
function warnOfLookalikes(answers: Answer[], reading: Reading): void {
  const seen = new Map<string, Answer>();
  for (const answer of answers) {
    const key = fold(answer.name)
      .normalize('NFD')
      .replace(/[\u0300-\u036f\p{P} ]/gu, '');
    const other = seen.get(key);
    seen.set(key, answer);
    if (!other || fold(other.name) === fold(answer.name)) continue;
    reading.warn('SIMILAR_NAMES', `${bothOf(other, answer)} are read as two people.`);
  }
}

const bothOf = (...answers: Answer[]) =>
  answers.map(({ name, where }) => `${describe(name)} (${where})`).join(' and ');

/** Textbooks have people called "A" and "a". It shows when one of them lists the other. */
function caseMatters(answers: Answer[]): boolean {
  const spelt = new Set(answers.map(({ name }) => name));
  if (new Set(Array.from(spelt, fold)).size === spelt.size) return false;
  return answers.some(({ name, ranking }) =>
    ranking.flat().some((listed) => listed !== name && spelt.has(listed) && fold(listed) === fold(name)),
  );
}

function avoidedPairs(
  answers: Answer[],
  roster: FileRoster,
  reading: Reading,
  problems: Problems,
): [string, string][] {
  const pairs = new Map<string, [string, string]>();
  for (const [owner, { avoid = [] }] of answers.entries()) {
    for (const name of avoid) {
      const other = roster.indexOf(name);
      const mention = roster.mention(owner, name, 'avoids');
      if (other === owner) reading.warn('SELF_LISTED', `${mention}; that entry is dropped.`);
      else if (other !== NOBODY) {
        const key = [Math.min(owner, other), Math.max(owner, other)].join();
        if (!pairs.has(key)) pairs.set(key, [roster.people[owner], roster.people[other]]);
      } else if ((reading.options.unknown ?? 'error') === 'error') {
        problems.add('UNKNOWN_PERSON', () => `${mention}, who has no list.${roster.hint(name)}`);
      } else reading.warn('UNKNOWN_IGNORED', `${mention}, who has no list; that entry is dropped.`);
    }
  }
  return [...pairs.values()];
}
