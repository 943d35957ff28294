import type { Inspection } from '../../io/inspect/inspect-file';
import { NameIndex } from '../../io/text/name-index';
import { groupBy } from '../../support/arrays';
import type { Inputs, PersonEdit } from '../task';
import { type People, pairKey } from './people';
import type { Question } from './questions';

// Questions that a newer file may raise about what the user has done with an earlier one.

const areDistinct = (edits: PersonEdit[], person: string, other: string) =>
  edits.some((edit) => edit.kind === 'distinct' && edit.person === person && edit.other === other);

const samePersonReplies = (
  merge: { person: string; into: string },
  person: string,
  other: string,
): Question['replies'] => [
  { label: 'Yes, one person', edits: [{ kind: 'merge', ...merge }] },
  { label: 'No, two people', edits: [{ kind: 'distinct', person, other }] },
];

/** Someone whose name has been corrected keeps their room, their rules and their edits. */
export const askAboutRespelt = ({ respellings }: People, edits: PersonEdit[]): Question[] =>
  respellings.doubtful
    .filter(([former, id]) => !areDistinct(edits, former, id))
    .map(([former, id]) => ({
      text: `An earlier file had ${former}, and this one has ${id} instead. Is that one person?`,
      replies: samePersonReplies({ person: former, into: id }, former, id),
    }));

/** Someone who was added may be in the files by now, under another spelling. They must not get two beds. */
export function askAboutAdded({ addedPeople }: Inspection, { all }: People, edits: PersonEdit[]): Question[] {
  const ids = new Set(all.map(({ id }) => id));
  const added = edits.filter(
    ({ kind, person }) => kind === 'add' && ids.has(person) && addedPeople.has(person),
  );
  if (added.length === 0) return [];
  const inFile = new NameIndex([...ids].filter((id) => !addedPeople.has(id)));
  return added.flatMap(({ person }) => {
    const own = new NameIndex([person]);
    const alike = [
      ...inFile.namesFitting(person),
      ...inFile.candidates(person),
      ...inFile.people.filter((id) => own.fits(id)),
    ];
    return [...new Set(alike)]
      .filter((other) => !areDistinct(edits, person, other))
      .map((other) => ({
        text: `You added ${person}, and your files have ${other}. Is that one person?`,
        replies: samePersonReplies({ person: other, into: person }, person, other),
      }));
  });
}

/** A newer export may lack a refusal, or their whole column. None is dropped without a word. */
export function askAboutFormerRefusals(
  { preferences, keepApart, nameOf }: People,
  { formerRefusals, edits, decisions }: Inputs,
  isApplied: boolean[],
): Question[] {
  const apart = new Set(keepApart.map(pairKey));
  const withdrawn = decisions.filter(
    (each, at) => isApplied[at] && each.kind === 'name' && each.role === 'withdrawn',
  );
  const namesOf = (refusal: string[]) => refusal.map(nameOf).join('\n');
  const decided = new Set(
    edits.flatMap((edit) => (edit.kind === 'refusal' ? namesOf([edit.person, edit.other]) : [])),
  );
  const distinct = Array.from(groupBy(formerRefusals, namesOf).values(), (same) => same[same.length - 1]);
  const lost = distinct.filter(([person, other]) => {
    const pair = [person, other].map((id) => nameOf(id) ?? '');
    const areBothHere = pair[0] !== pair[1] && pair.every((name) => preferences.has(name));
    const wasAsked = withdrawn.some(
      (each) => each.kind === 'name' && each.writer === person && each.candidates.includes(other),
    );
    return areBothHere && !apart.has(pairKey(pair)) && !wasAsked && !decided.has(namesOf([person, other]));
  });
  const reply = (label: string, refusals: typeof lost, counts: boolean) => ({
    label,
    edits: refusals.map(([person, other]): PersonEdit => ({ kind: 'refusal', person, other, counts })),
  });
  const aboutAll = {
    text: `${lost.length} refusals from an earlier file are missing now. If their column is in the table in step 2, choose “Not with” above it.`,
    replies: [reply('They all still count', lost, true)],
  };
  return [
    ...(lost.length > 1 ? [aboutAll] : []),
    ...lost.map((refusal) => ({
      text: `${nameOf(refusal[0])} refused ${nameOf(refusal[1])} in an earlier file, but not in this one. Does that still count?`,
      replies: [reply('It still counts', [refusal], true), reply('It no longer counts', [refusal], false)],
      isRefusal: true,
    })),
  ];
}
