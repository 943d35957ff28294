import { useState } from 'preact/hooks';
import { foldLabel } from '../../preferences/groups';
import type { Room } from '../../rooms/problem/room-types';
import { sumOf } from '../../support/arrays';
import { background } from '../background';
import { Button, Checkbox, InputField, Select } from '../parts/controls';
import { useAction, useRowFocus } from '../parts/hooks';
import { counted, countedPeople, ErrorBox, Notes } from '../parts/text';
import { FileButton, readCheckedUpload } from '../parts/upload';
import { DEFAULT_BEDS, type SettingsProps } from '../task';
import type { FileView } from '../worker/read';

type RoomSizesProps = SettingsProps & { view?: FileView };

const SIZINGS = [
  ['size', 'Rooms of so many people'],
  ['count', 'So many rooms'],
  ['list', 'I have a list of rooms'],
] as const;
const LEFTOVERS = [
  ['smaller', 'Make some rooms smaller'],
  ['larger', 'Make some rooms larger'],
] as const;

export function RoomSizes({ settings, change, view }: RoomSizesProps) {
  const { sizing, size, count, leftover, mayBeAlone } = settings;
  return (
    <>
      <fieldset class="row wide">
        <legend class="visually-hidden">The sizes of the rooms</legend>
        {SIZINGS.map(([each, label]) => (
          <Checkbox
            key={each}
            radio="sizing"
            checked={sizing === each}
            onChange={() => change({ sizing: each })}
            label={label}
          />
        ))}
      </fieldset>
      {sizing === 'size' && (
        <div class="row">
          <Amount label="People per room" value={size} onChange={(size) => change({ size })} />
          <Select
            label="If the numbers do not divide evenly"
            value={leftover}
            options={LEFTOVERS}
            onChange={(leftover) => change({ leftover })}
          />
        </div>
      )}
      {sizing === 'count' && (
        <div class="row">
          <Amount label="Number of rooms" value={count} onChange={(count) => change({ count })} />
          <p class="hint">The rooms will be as even as the groups allow.</p>
        </div>
      )}
      {sizing === 'list' && <RoomList settings={settings} change={change} view={view} />}
      <Checkbox
        checked={mayBeAlone}
        onChange={(mayBeAlone) => change({ mayBeAlone })}
        label="Someone may have a room to themselves"
        hint="Otherwise that happens only if it cannot be helped."
      />
    </>
  );
}

const Amount = ({
  label,
  value,
  onChange,
}: {
  label: string;
  value: number;
  onChange(value: number): void;
}) => (
  <InputField
    label={label}
    type="number"
    required
    min={1}
    value={Number.isFinite(value) ? value : ''}
    onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
  />
);

function RoomList({ settings: { list }, change, view }: RoomSizesProps) {
  const { run, error } = useAction();
  const [notes, setNotes] = useState<string[]>();
  const box = useRowFocus<HTMLDivElement>(list.length);
  const labels = view?.groups ?? [];
  const beds = sumOf(list, (room) => room.beds || 0);
  const people = view?.people.length ?? 0;
  const edit = (at: number, changes: Partial<Room>) =>
    change({ list: list.with(at, { ...list[at], ...changes }) });

  const add = () => {
    let number = list.length + 1;
    while (list.some(({ name }) => name === `Room ${number}`)) number++;
    change({ list: [...list, { beds: DEFAULT_BEDS, ...list.at(-1), name: `Room ${number}` }] });
  };
  const load = ([file]: File[]) =>
    run(async () => {
      const { rooms, notes } = await background.run('readRoomsFile', await readCheckedUpload(file));
      change({ list: rooms });
      setNotes(notes);
    });
  // A room keeps its group in the menu even if nobody is in that group, so that the mistake can be seen.
  const groupMenu = (at: number, group: string) => {
    const label = labels.find((label) => foldLabel(label) === foldLabel(group)) ?? group;
    const options = [...new Set(['', ...labels, label])].map((each) => [each, each || 'Any group'] as const);
    return (
      options.length > 1 && (
        <Select
          label="Group"
          value={label}
          options={options}
          onChange={(group) => edit(at, { group: group || undefined })}
        />
      )
    );
  };

  return (
    <div ref={box} class="stack tight">
      {list.map((room, at) => (
        <fieldset key={at} class="entry-row listed-room" aria-label={`Room ${at + 1} of the list`}>
          <InputField
            label="Name"
            dir="auto"
            required
            pattern=".*\S.*"
            value={room.name}
            onInput={(event) => edit(at, { name: event.currentTarget.value })}
          />
          <Amount label="Beds" value={room.beds} onChange={(beds) => edit(at, { beds })} />
          {groupMenu(at, String(room.group ?? ''))}
          <Button quiet label={`Remove ${room.name}`} onClick={() => change({ list: list.toSpliced(at, 1) })}>
            Remove
          </Button>
        </fieldset>
      ))}
      <p role="status" class={beds < people ? 'error' : 'hint'}>
        {counted(beds, 'bed')} for {countedPeople(people)}
        {beds < people && `: ${people - beds} too few`}.
      </p>
      <div class="row add">
        <Button onClick={add}>Add a room</Button>
        <FileButton onFiles={load}>Load the list from a file</FileButton>
      </div>
      {error && (
        <ErrorBox title="The list of rooms could not be read" text={error}>
          <p>It needs a row for each room, under the headings Name, Beds and, if you like, Group.</p>
        </ErrorBox>
      )}
      {!error && <Notes notes={notes} />}
    </div>
  );
}
