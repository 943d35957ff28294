import { useMemo, useRef, useState } from 'preact/hooks';
import { nthChoice } from '../../explain/ranks';
import { fold, tidy } from '../../io/text/cells';
import { listOf } from '../../support/words';
import { Button, InputField, peopleMenu, Select, SelectWithButton } from '../parts/controls';
import { Sentence } from '../parts/text';
import type { PersonEdit } from '../task';
import type { FileView } from '../worker/read';
import { ListedChanges } from './listed-changes';
import type { InputsState } from './use-inputs';

const MAX_WISHES = 5;

interface FormProps {
  view: FileView;
  onEdit(edit: PersonEdit): void;
}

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

function describeEdit(edit: PersonEdit, { ids }: FileView): string {
  const { person } = edit;
  const needs = edit.kind === 'add' ? [] : edit.kind === 'merge' ? [person, edit.into] : [person];
  const missing = needs.filter((id) => !ids.some((each) => fold(each) === fold(id)));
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
    case 'label':
      return `For ${person}, “${edit.title}” is ${edit.label}.${caveat}`;
  }
}

/** Why a name cannot be given to someone, if it cannot. */
function faultOf(name: string, { ids, people }: FileView, owner?: string): string | undefined {
  const isSame = (other: string) => fold(other) === fold(name);
  if (people.some((person) => person.id !== owner && isSame(person.name)))
    return `There is already someone called ${name}.`;
  if (!ids.some((id) => id !== owner && isSame(id))) return undefined;
  return `${name} has been removed, renamed or merged. To use that name, undo that change below.`;
}

interface NameFieldProps {
  label: string;
  value: string;
  onInput(value: string): void;
}

const NameField = ({ label, value, onInput }: NameFieldProps) => (
  <InputField
    label={label}
    dir="auto"
    autocomplete="off"
    value={value}
    onInput={(event) => onInput(event.currentTarget.value)}
  />
);

const Fault = ({ text = '' }: { text?: string }) => (
  <p role="status" class={text ? 'error' : 'visually-hidden'}>
    <Sentence>{text}</Sentence>
  </p>
);

function AddPerson({ view, onEdit }: FormProps) {
  const [typed, setTyped] = useState('');
  const [wishes, setWishes] = useState<string[]>([]);
  const menu = useMemo(() => peopleMenu(view.people, 'Nobody'), [view.people]);
  const person = tidy(typed);
  const fault = faultOf(person, view);
  const add = () => {
    onEdit({ kind: 'add', person, wishes });
    setTyped('');
    setWishes([]);
  };
  return (
    <fieldset class="stack tight">
      <legend>Add someone</legend>
      <NameField label="Their name" value={typed} onInput={setTyped} />
      <Fault text={fault} />
      {[...wishes, ''].slice(0, MAX_WISHES).map((wish, at) => (
        <Select
          key={at}
          label={`Their ${nthChoice(at + 1)}`}
          value={wish}
          options={menu}
          onChange={(id) => setWishes(wishes.toSpliced(at, 1, id).filter(Boolean))}
        />
      ))}
      <div>
        <Button unavailable={person === '' || fault !== undefined} onClick={add}>
          Add this person
        </Button>
      </div>
    </fieldset>
  );
}

function ChangePerson({ view, onEdit }: FormProps) {
  const [id, setId] = useState('');
  const menu = useMemo(() => peopleMenu(view.people, 'Choose a person…'), [view.people]);
  const person = view.people.find((each) => each.id === id);
  return (
    <fieldset class="stack tight">
      <legend>Change someone</legend>
      <Select label="Person to change" value={person?.id ?? ''} options={menu} onChange={setId} />
      {person && (
        <>
          <Rename key={id} id={id} view={view} onEdit={onEdit} />
          <SelectWithButton
            key={`merge ${id}`}
            label="Is the same person as"
            options={menu.filter(([each]) => each !== id)}
            button="Merge"
            onConfirm={(into) => onEdit({ kind: 'merge', person: id, into })}
          />
          {view.labelColumns
            .filter(({ use }) => use !== 'neither')
            .map(({ title, labels }) => (
              <Select
                key={title}
                label={title}
                value={labels.find((label) => fold(label) === fold(person.cells.get(title) ?? '')) ?? ''}
                options={[['', 'Not known'], ...labels.map((label) => [label, label] as const)]}
                onChange={(label) => label && onEdit({ kind: 'label', person: id, title, label })}
              />
            ))}
          <div>
            <Button onClick={() => onEdit({ kind: 'remove', person: id })}>Remove this person</Button>
          </div>
        </>
      )}
    </fieldset>
  );
}

function Rename({ id, view, onEdit }: FormProps & { id: string }) {
  const [typed, setTyped] = useState('');
  const name = tidy(typed);
  const fault = faultOf(name, view, id);
  const rename = () => {
    onEdit({ kind: 'rename', person: id, name });
    setTyped('');
  };
  return (
    <>
      <div class="entry-row">
        <NameField label="New name" value={typed} onInput={setTyped} />
        <Button unavailable={name === '' || fault !== undefined} onClick={rename}>
          Rename
        </Button>
      </div>
      <Fault text={fault} />
    </>
  );
}
