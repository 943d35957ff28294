import { NOBODY } from '../../irving/scanner';
import { sumOf } from '../../support/arrays';
import { enlarged } from '../../support/memory';
import { type Answer, type Answers, countNames } from '../reading/answer';
import type { ParsedPreferences } from '../reading/options';
import { invalidFile, type Reading } from '../reading/reading';
import type { NameList } from '../text/cells';
import type { NameIndex } from '../text/name-index';
import { reportUnknownNames } from './diagnose-unknown';
import { groupsOf } from './groups';
import { doubtHeadingRows, withoutRefusalHeadings } from './heading-rows';
import { readLabels } from './labels';
import { matchRoster } from './match-roster';
import { mentionOf } from './mention';
import { NameResolver } from './name-resolver';
import { oneAnswerEach } from './same-name';
import { reportSectionHeadings } from './section-headings';
import { addRefusalsOfIgnored } from './withdrawn-refusals';

/** Turns answers into preferences that the solver takes as they are: everyone known, and nobody listed twice. */
export function assemble({ format, answers: all }: Answers, reading: Reading): ParsedPreferences {
  const { roster, options } = reading;
  if (all.length === 0 && format !== 'json' && format !== 'numbered')
    throw invalidFile('The file names nobody.');
  const wanted = withoutRefusalHeadings(
    all.filter(({ row }) => !reading.ignoredRows.has(row)),
    reading,
  );
  const { answers, nameIndex, notComing } = roster
    ? matchRoster(wanted, roster, reading)
    : peopleWhoAnswered(wanted, reading);
  reading.nameIndex = nameIndex;
  reading.answers = answers;
  if (reading.interview) addRefusalsOfIgnored(reading.ignoredAnswers, answers, nameIndex, reading);

  // The lists are resolved in place, so what was written is counted first.
  const counts = new Map(
    [...answers, ...(roster?.entries ?? [])].map((answer) => [answer, countNames(answer)]),
  );
  const resolver = new NameResolver(nameIndex, reading, notComing);
  resolveLists(answers, resolver);
  const keepApart = refusalsOf([...counts.keys()], resolver);
  resolver.report();

  const named = () => new Set([...answers.flatMap(({ ranking }) => ranking.flat()), ...keepApart.flat()]);
  const { unknown } = resolver;
  if (roster) roster.reportHeadings(new Set([...named(), ...answers.map(({ name }) => name)]));
  else {
    reportSectionHeadings(answers, named, reading);
    for (const mention of doubtHeadingRows(unknown.mentions, answers, named, counts, reading))
      unknown.explained.add(mention);
  }
  reportUnknownNames(unknown, sumOf(counts.values()), answers, reading);

  const { people } = nameIndex;
  const preferences = new Map<string, NameList>(people.map((name) => [name, []]));
  for (const { name, ranking } of answers) preferences.set(name, ranking);
  const groups =
    options.groupColumn === undefined ? undefined : groupsOf(people, answers, keepApart, reading);
  const labels = readLabels(people, answers, reading);
  reading.problems.throwIfAny();

  const warnings = reading.warnings.toSorted((a, b) => Number(a.doubt ?? 0) - Number(b.doubt ?? 0));
  return {
    preferences,
    keepApart,
    format,
    warnings,
    ...(groups && { groups }),
    ...(labels && { labels }),
    reading: { ...reading.summary, ...(roster && { roster: roster.reading }) },
  };
}

function peopleWhoAnswered(
  all: Answer[],
  reading: Reading,
): { answers: Answer[]; nameIndex: NameIndex; notComing?: NameIndex } {
  const answers = oneAnswerEach(all, reading);
  const nameIndex = reading.indexNames([
    ...answers.map(({ name }) => name),
    ...reading.addPeopleBeyond(answers),
  ]);
  for (const { identity, name } of answers) if (identity?.includes('@')) nameIndex.addKey(identity, name);
  return { answers, nameIndex };
}

/** Writes over each answer's list with the names as their owners spell them. */
function resolveLists(answers: Answer[], resolver: NameResolver): void {
  const { nameIndex, reading } = resolver;
  /** listedBy[y] is x + 1 once x's list has y. */
  let listedBy = new Int32Array(nameIndex.people.length);

  /** The name as its owner spells it, or nothing for an entry that is dropped. */
  const entryOf = (text: string, answer: Answer, owner: number): string | undefined => {
    const listed = resolver.resolve({ text, answer, verb: 'lists' }, owner);
    if (listed === NOBODY) return undefined;
    if (listed >= listedBy.length) listedBy = enlarged(listedBy, 2 * listed);
    if (listed !== owner && listedBy[listed] !== owner + 1) {
      listedBy[listed] = owner + 1;
      const worth = answer.worths?.get(text);
      if (worth !== undefined) reading.worths.get(answer.name)?.set(nameIndex.people[listed], worth);
      return nameIndex.people[listed];
    }
    const mention = mentionOf({ text, answer, verb: 'lists' });
    if (listed !== owner) reading.warn('LISTED_TWICE', `${mention} twice; the first mention stands.`);
    else reading.warn('SELF_LISTED', `${mention}; nobody can list themselves, so that entry is dropped.`);
    return undefined;
  };

  for (const answer of answers) {
    const owner = nameIndex.indexOf(answer.name);
    if (answer.worths) reading.worths.set(answer.name, new Map());
    // The answer's own array is written over, since a large file has no memory to spare for a copy.
    const list = answer.ranking;
    let length = 0;
    for (const item of list) {
      if (typeof item === 'string') {
        const name = entryOf(item, answer, owner);
        if (name !== undefined) list[length++] = name;
      } else {
        const tie = item.flatMap((text) => entryOf(text, answer, owner) ?? []);
        if (tie.length > 0) list[length++] = tie.length === 1 ? tie[0] : tie;
      }
    }
    if (length < list.length) list.length = length;
  }
}

function refusalsOf(answers: Answer[], resolver: NameResolver): [string, string][] {
  const { nameIndex, reading } = resolver;
  const pairs = new Map<string, [string, string]>();
  for (const answer of answers) {
    const owner = nameIndex.indexOf(answer.name);
    for (const text of answer.avoid ?? []) {
      const other = resolver.resolve({ text, answer, verb: 'avoids' }, owner);
      const key = `${Math.min(owner, other)},${Math.max(owner, other)}`;
      if (other === owner)
        reading.warn('SELF_LISTED', `${mentionOf({ text, answer, verb: 'avoids' })}; that entry is dropped.`);
      else if (other !== NOBODY) {
        const refusal: [string, string] = [answer.name, nameIndex.people[other]];
        reading.refusals.push(refusal);
        if (!pairs.has(key)) pairs.set(key, refusal);
      }
    }
  }
  return [...pairs.values()];
}
