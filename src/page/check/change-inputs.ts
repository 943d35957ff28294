import { type Inputs, keyOf } from '../task';
import type { Addition } from '../worker/questions';
import type { FileView } from '../worker/read';

export type NewFiles = Partial<Pick<Inputs, 'wishes' | 'roster'>>;

/** Nothing is added twice, as it could be by a second click on a reply. */
const withAdded = <Item>(items: Item[], added: Item[] = []) => {
  const keys = new Set(added.map(keyOf));
  return [...items.filter((item) => !keys.has(keyOf(item))), ...added];
};

export const withAddition = (inputs: Inputs, { decisions, edits, uses }: Addition): Inputs => ({
  ...inputs,
  decisions: withAdded(inputs.decisions, decisions),
  edits: withAdded(inputs.edits, edits),
  uses: uses ?? inputs.uses,
});

/** Replaces files, and remembers the people and the refusals in the `view` of the old ones. */
export function withFiles(inputs: Inputs, files: NewFiles, view?: FileView): Inputs {
  const refusals = view?.refusals ?? [];
  const refusalKeys = new Set(refusals.map(keyOf));
  // No rule, edit or room can name the people of a file that was never read or edited.
  const people = view && (view.isRead || inputs.edits.length > 0) ? [view.ids] : [];
  return {
    ...inputs,
    ...files,
    // A refusal that has been made again is asked about again if it goes.
    edits: inputs.edits.filter(
      (edit) => edit.kind !== 'refusal' || edit.counts || !refusalKeys.has(keyOf([edit.person, edit.other])),
    ),
    formerPeople: withAdded(inputs.formerPeople, people),
    formerRefusals: withAdded(inputs.formerRefusals, refusals),
  };
}
