/*
 * Someone who answers again without an earlier refusal may have changed their mind, or may have left the box empty by
 * mistake. The later answer stands, with a warning, but an interview asks about each such refusal.
 */
import { describe } from '../../support/describe';
import type { Answer } from '../reading/answer';
import type { Reading } from '../reading/reading';
import { fold } from '../text/cells';
import type { NameIndex } from '../text/name-index';
import { aliasReply, keyInRow, type Mention, whoIs } from './mention';

/** The refusals that only the earlier answers have. */
export function withdrawnRefusals(answers: Answer[], latest: Answer, { nameIndex }: Reading): string[] {
  const personOf = (text: string) => {
    const fitting = nameIndex?.has(text) ? [nameIndex.indexOf(text)] : (nameIndex?.fitting(text) ?? []);
    return fitting.length === 1 ? fitting[0] : fold(text);
  };
  const kept = new Set(latest.avoid?.map(personOf));
  const all = new Set(answers.flatMap(({ avoid = [] }) => avoid));
  return [...all].filter((text) => !kept.has(personOf(text)));
}

/** An answer's refusals, with these among them to be asked about. */
export const withWithdrawn = ({ avoid = [], withdrawn = [] }: Answer, texts: string[]) => ({
  avoid: [...avoid, ...texts],
  withdrawn: [...withdrawn, ...texts],
});

export const isWithdrawn = ({ text, verb, answer }: Mention) =>
  verb === 'avoids' && answer.withdrawn?.includes(text);

/** Those whom a name is, fits or resembles. */
const peopleLike = (text: string, nameIndex: NameIndex) =>
  nameIndex.has(text)
    ? [nameIndex.people[nameIndex.indexOf(text)]]
    : [...new Set([...nameIndex.namesFitting(text), ...nameIndex.candidates(text)])];

/** A row that is left out may be an earlier answer, so its refusals go to whoever could have written it. */
export function addRefusalsOfIgnored(
  ignored: Answer[],
  answers: Answer[],
  nameIndex: NameIndex,
  reading: Reading,
): void {
  for (const earlier of ignored.filter(({ avoid }) => avoid?.length)) {
    const names = peopleLike(earlier.name, nameIndex);
    const byName = answers.filter(({ name }) => names.includes(name));
    const byIdentity = answers.filter(
      ({ identity }) => identity && fold(identity) === fold(earlier.identity ?? ''),
    );
    for (const answer of byName.length > 0 ? byName : byIdentity)
      Object.assign(answer, withWithdrawn(answer, withdrawnRefusals([earlier], answer, reading)));
  }
}

export function doubtWithdrawn(mention: Mention, nameIndex: NameIndex, reading: Reading): void {
  const { text, answer } = mention;
  const names = peopleLike(text, nameIndex).filter((name) => name !== answer.name);
  const key = keyInRow(mention, reading);
  const { name, rows } = whoIs(mention, names, key, reading);
  const found = `${describe(answer.name)} refused ${describe(text)} in another answer, but not in the one that counts (${answer.where}).`;
  reading.doubt('ANSWERED_TWICE', found, {
    text: `${found} Does that refusal still count?`,
    replies: [
      ...names.map((each) => aliasReply(`It still counts, for ${describe(each)}`, key, each)),
      aliasReply('It no longer counts', key, ''),
    ],
    name: { ...name, role: 'withdrawn' },
    rows,
  });
}
