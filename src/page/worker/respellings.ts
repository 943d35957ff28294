import { NameIndex } from '../../io/text/name-index';
import { bareWords } from '../../io/text/resemblance';
import { groupBy } from '../../support/arrays';
import type { Inputs } from '../task';

/** What has become of the ids that only earlier files have. A roster may give "Ann Lee" for "Ann". */
export interface Respellings {
  /** Today's id for each that surely has one. */
  sure: Map<string, string>;
  /** Others that may be meant. */
  doubtful: [former: string, id: string][];
}

export function respellingsOf(ids: string[], { formerPeople, edits }: Inputs): Respellings {
  const current = new Set(ids);
  const files = formerPeople.map((people) => new Set(people));
  // Someone who was added may since have answered, with their name in other capitals.
  const added = edits.filter(({ kind }) => kind === 'add').map(({ person }) => person);
  const gone = new Set([...formerPeople.flat(), ...added].filter((id) => !current.has(id)));
  const sure = new Map<string, string>();
  const doubtful: Respellings['doubtful'] = [];
  if (gone.size === 0) return { sure, doubtful };

  const [today, earlier] = [new NameIndex(ids), new NameIndex(gone)];
  const byLetters = groupBy(ids, (id) => bareWords(id).join());
  const shortened = groupBy(
    ids.flatMap((id) => earlier.namesFitting(id).map((former) => ({ id, former }))),
    ({ former }) => former,
  );
  for (const former of gone) {
    // Two names that were in one file are two people.
    const couldBe = (id: string) => !files.some((people) => people.has(former) && people.has(id));
    const merged = edits.flatMap((edit) =>
      edit.kind === 'merge' && edit.person === former ? edit.into : [],
    );
    const stated = [...merged, today.people[today.indexOf(former)]].filter((id) => current.has(id));
    const alike = [
      ...(byLetters.get(bareWords(former).join()) ?? []),
      ...today.namesFitting(former),
      ...(shortened.get(former) ?? []).map(({ id }) => id),
    ];
    const fitting = [...new Set(alike)].filter(couldBe);
    // A wrong guess about someone who was removed would leave a newcomer without a bed.
    const isRemoved = edits.some(({ kind, person }) => kind === 'remove' && person === former);
    if (stated.length > 0 || (fitting.length === 1 && !isRemoved)) sure.set(former, stated[0] ?? fitting[0]);
    else {
      for (const id of fitting.length > 0 ? fitting : today.candidates(former).filter(couldBe))
        doubtful.push([former, id]);
    }
  }
  return { sure, doubtful };
}
