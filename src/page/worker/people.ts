import type { Inspection } from '../../io/inspect/inspect-file';
import type { Ranking } from '../../preferences/types';
import { groupBy } from '../../support/arrays';
import type { Inputs, PersonEdit } from '../task';
import { type Respellings, respellingsOf } from './respellings';

export interface Person {
  id: string;
  name: string;
  wishes: Ranking<string>;
  refuses: string[];
  /** Whether they have a row in the file, or were added with wishes. They may still have chosen nobody. */
  hasAnswered: boolean;
  /** Their entry in each trait, by its title. */
  cells: Map<string, string>;
  /** What the user last said of them for each trait. */
  labelEdits: Map<string, Extract<PersonEdit, { kind: 'label' }>>;
}

/** The people of the files after the user's edits. Wishes and refusals go by today's names. */
export interface People {
  all: Person[];
  /** Their wishes, as the library takes them. */
  preferences: Map<string, Ranking<string>>;
  keepApart: string[][];
  /** Today's name for an id, or `undefined` if the person was removed. An id that nobody has is returned as it is. */
  nameOf(id: string): string | undefined;
  respellings: Respellings;
  /** A name that two people have, because one was renamed and a newer file has the other. */
  clash?: string;
}

export function editedPeople(inspection: Inspection, inputs: Inputs): People {
  const { people: ids, parsed, answered, refusals, traits } = inspection;
  const { edits } = inputs;
  const known = new Set(ids);
  const respellings = respellingsOf(ids, inputs);
  const idOf = (id: string) => respellings.sure.get(id) ?? id;
  const editsOf = groupBy(edits, ({ person }) => idOf(person));
  const editOf = <Kind extends PersonEdit['kind']>(id: string, kind: Kind) =>
    (editsOf.get(id) ?? []).filter((edit): edit is Extract<PersonEdit, { kind: Kind }> => edit.kind === kind);

  const mergedInto = new Map<string, string>();
  const survivorOf = (id: string): string =>
    mergedInto.has(id) ? survivorOf(mergedInto.get(id) as string) : id;
  for (const edit of edits) {
    if (edit.kind !== 'merge') continue;
    const [from, into] = [edit.person, edit.into].map((id) => survivorOf(idOf(id)));
    if (from !== into && known.has(from) && known.has(into)) mergedInto.set(from, into);
  }
  const nameOf = (id: string) => {
    const survivor = survivorOf(idOf(id));
    if (editOf(survivor, 'remove').length > 0) return undefined;
    return editOf(survivor, 'rename').at(-1)?.name ?? survivor;
  };
  const names = new Map(ids.map((id) => [id, nameOf(id)]));
  const stillCounting = edits
    .flatMap((edit) => (edit.kind === 'refusal' && edit.counts ? [[edit.person, edit.other].map(idOf)] : []))
    .filter((pair) => pair.every((id) => known.has(id)));
  const refusalsOf = groupBy([...refusals, ...stillCounting], ([refuser]) => refuser);

  /** `own` are the ids of one person, with the one that the others were merged into first. */
  const personOf = (own: string[], name: string): Person => {
    const added = own.flatMap((id) => (answered.has(id) ? [] : editOf(id, 'add')));
    const addedWishes = added.flatMap(({ wishes }) => wishes.map(idOf));
    const listed = [...own.flatMap((id) => parsed?.preferences.get(id) ?? []), ...addedWishes];
    const refused = own.flatMap((id) => refusalsOf.get(id) ?? []).map(([, other]) => other);
    const cells = traits.flatMap(({ title, cells }): [string, string][] => {
      const cell = own.map((id) => cells.get(id)).find(Boolean);
      return cell ? [[title, cell]] : [];
    });
    const labelEdits = new Map(editOf(own[0], 'label').map((edit) => [edit.title, edit]));
    const entries = new Map(cells);
    for (const { title, label, overrides } of labelEdits.values())
      if (overrides || !entries.has(title)) entries.set(title, label);
    return {
      id: own[0],
      name,
      wishes: renamed(listed, names, name),
      refuses: renamed(refused, names, name).flat(),
      hasAnswered: own.some((id) => answered.has(id)) || addedWishes.length > 0,
      cells: entries,
      labelEdits,
    };
  };
  const merged = groupBy(mergedInto.keys(), survivorOf);
  const all = ids.flatMap((id) => {
    const name = names.get(id);
    return name === undefined || mergedInto.has(id) ? [] : personOf([id, ...(merged.get(id) ?? [])], name);
  });
  const clash = [...groupBy(all, ({ name }) => name)].find(([, namesakes]) => namesakes.length > 1)?.[0];
  const rules = renamedRules([...(parsed?.keepApart ?? []), ...stillCounting], nameOf);
  const keepApart = Array.from(groupBy(rules, pairKey).values(), ([first]) => first);
  const preferences = new Map(all.map(({ name, wishes }) => [name, wishes]));
  return { all, preferences, keepApart, nameOf, respellings, clash };
}

/** A list under today's names, without its owner, those who were removed, and second mentions. */
function renamed(
  list: Ranking<string>,
  names: Map<string, string | undefined>,
  owner: string,
): Ranking<string> {
  const seen = new Set([owner]);
  const firstMention = (id: string) => {
    const name = names.get(id);
    if (name === undefined || seen.has(name)) return [];
    seen.add(name);
    return name;
  };
  return list.flatMap((tier): Ranking<string> => {
    const tied = [tier].flat().flatMap(firstMention);
    return tied.length > 1 ? [tied] : tied;
  });
}

/** The same text for two people in either order. */
export const pairKey = (pair: string[]) => pair.toSorted().join('\n');

/** Rules about two people, under today's names. A rule ends if one of them is removed, or the two are merged. */
export const renamedRules = (pairs: string[][], nameOf: People['nameOf']) =>
  pairs
    .map((pair) => [...new Set(pair.flatMap((id) => nameOf(id) ?? []))])
    .filter((pair) => pair.length === 2);
