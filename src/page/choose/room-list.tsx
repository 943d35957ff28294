import { useState } from 'preact/hooks';
import { foldLabel } from '../../preferences/groups';
import type { Room } from '../../rooms/problem/room-types';
import { sumOf } from '../../support/arrays';
import { listOf } from '../../support/words';
import { background } from '../background';
import { Button, InputField, NumberField, Select } from '../parts/controls';
import { useAction, useRowFocus } from '../parts/hooks';
import { counted, countedPeople, ErrorBox, Notes, Sentence } from '../parts/text';
import { FileButton, readCheckedUpload } from '../parts/upload';
import { DEFAULT_BEDS, type SettingsProps } from '../task';
import type { FileView } from '../worker/read';

export function RoomList({ settings: { list }, change, view }: SettingsProps & { view?: FileView }) {
  const { run, error } = useAction();
  const [notes, setNotes] = useState<string[]>();
  const box = useRowFocus<HTMLDivElement>(list.length);
  const labels = view?.groups ?? [];
  const groupOf = (room: Room) => String(room.group ?? '');
  const isUnknown = (group: string) =>
    group !== '' && !labels.some((label) => foldLabel(label) === foldLabel(group));
  const unknown = [...new Set(list.map(groupOf))].filter(isUnknown);
  const beds = sumOf(list, (room) => (isUnknown(groupOf(room)) ? 0 : room.beds || 0));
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
  // A group that nobody is in is likely to be another word for one, so it is corrected in all its rooms at once.
  const setGroup = (at: number, group?: string) => {
    const before = groupOf(list[at]);
    const isChanged = (room: Room, position: number) =>
      position === at || (isUnknown(before) && groupOf(room) === before);
    change({ list: list.map((room, position) => (isChanged(room, position) ? { ...room, group } : room)) });
  };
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
          onChange={(group) => setGroup(at, group || undefined)}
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
          <NumberField label="Beds" value={room.beds} onChange={(beds) => edit(at, { beds })} />
          {groupMenu(at, groupOf(room))}
          <Button quiet label={`Remove ${room.name}`} onClick={() => change({ list: list.toSpliced(at, 1) })}>
            Remove
          </Button>
        </fieldset>
      ))}
      <p role="status" class={beds < people || unknown.length > 0 ? 'error' : 'hint'}>
        {counted(beds, 'bed')} for {countedPeople(people)}
        {beds < people && `: ${people - beds} too few`}.
        {unknown.length > 0 && (
          <Sentence>{` Nobody is in the group ${listOf(unknown.map((group) => `“${group}”`))}, so those rooms cannot be used. Choose another group for one of them, and the others follow.`}</Sentence>
        )}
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
