import { useRef } from 'preact/hooks';
import { listOf } from '../../support/words';
import type { PersonEdit } from '../task';
import type { FileView } from '../worker/read';
import { ListedChanges } from './listed-changes';
import { AddPerson, ChangePerson } from './person-forms';
import type { InputsState } from './use-inputs';

/** Adds, removes, renames and merges people, without touching the files. */
export function PeopleEditor({ inputs }: { inputs: InputsState }) {
  const { view, current } = inputs;
  const status = useRef<HTMLDivElement>(null);
  if (!view || !current || view.ids.length === 0) return null;
  // The form that was used is cleared or gone, so the focus goes to the list of changes.
  const showChanges = () => status.current?.focus();
  const onEdit = (edit: PersonEdit) => {
    // A person has one name, and one label in each column.
    const subjectOf = (each: PersonEdit) =>
      [each.kind, each.person, 'title' in each && each.title].join('\n');
    inputs.change(({ edits }) => ({
      edits: [...edits.filter((each) => subjectOf(each) !== subjectOf(edit)), edit],
    }));
    if (edit.kind !== 'label') showChanges();
  };
  const undo = (edit: PersonEdit) => {
    inputs.change(({ edits }) => ({ edits: edits.filter((each) => each !== edit) }));
    showChanges();
  };
  return (
    <details class="people-editor">
      <summary>Add, remove, rename or merge people</summary>
      <div class="card stack">
        <div class="halves">
          <AddPerson view={view} onEdit={onEdit} />
          <ChangePerson view={view} onEdit={onEdit} />
        </div>
        <div ref={status} role="status" tabIndex={-1}>
          <ListedChanges
            items={current.edits}
            textOf={(edit) => describeEdit(edit, view)}
            button="Undo"
            onPress={undo}
          />
        </div>
      </div>
    </details>
  );
}

function describeEdit(edit: PersonEdit, { ids, respelt }: FileView): string {
  const { person } = edit;
  const needs = [person, 'into' in edit ? edit.into : [], 'other' in edit ? edit.other : []].flat();
  const missing = needs.filter((id) => !ids.includes(id) && !respelt.has(id));
  const caveat =
    missing.length > 0 ? ` This has no effect, since the files now have no ${listOf(missing)}.` : '';
  switch (edit.kind) {
    case 'add':
      return `${person} is added${edit.wishes.length > 0 ? `, and chooses ${listOf(edit.wishes)}` : ''}.`;
    case 'remove':
      return `${person} is not coming.${caveat}`;
    case 'rename':
      return `${person} is now called ${edit.name}.${caveat}`;
    case 'merge':
      return `${person} is the same person as ${edit.into}.${caveat}`;
    case 'distinct':
      return `${person} and ${edit.other} are two people.`;
    case 'refusal':
      return `The earlier refusal of ${edit.other} by ${person} ${edit.counts ? 'still counts' : 'no longer counts'}.${caveat}`;
    case 'label':
      return `For ${person}, “${edit.title}” is ${edit.label}.${caveat}`;
  }
}
