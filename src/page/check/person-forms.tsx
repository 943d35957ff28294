import { useMemo, useState } from 'preact/hooks';
import { nthChoice } from '../../explain/ranks';
import { fold, tidy } from '../../io/text/cells';
import { Button, InputField, peopleMenu, Select, SelectWithButton } from '../parts/controls';
import { Sentence } from '../parts/text';
import type { PersonEdit } from '../task';
import type { FileView } from '../worker/read';

const MAX_WISHES = 5;

interface FormProps {
  view: FileView;
  onEdit(edit: PersonEdit): void;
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

export function AddPerson({ view, onEdit }: FormProps) {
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

export function ChangePerson({ view, onEdit }: FormProps) {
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
            .map(({ title, labels, guessed }) => (
              <Select
                key={title}
                label={title}
                value={guessed.has(person.name) ? '' : (labels.get(person.name) ?? '')}
                options={[
                  ['', 'Not known'],
                  ...Array.from(new Set(labels.values()), (label) => [label, label] as const),
                ]}
                onChange={(label) =>
                  label &&
                  onEdit({ kind: 'label', person: id, title, label, overrides: !guessed.has(person.name) })
                }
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
