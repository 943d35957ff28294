import { useState } from 'preact/hooks';
import { foldLabel } from '../../preferences/groups';
import type { Room } from '../../rooms/problem/room-types';
import { messageOf } from '../../support/error';
import { background } from '../background';
import { Button } from '../parts/button';
import { Select, Tick } from '../parts/fields';
import { Notes, Problem } from '../parts/messages';
import { counted } from '../parts/text';
import { FileButton, readUpload } from '../parts/upload';
import type { ChoicesProps } from '../task';
import type { FileView } from '../worker/read';
import { useRowFocus } from './use-row-focus';

type Props = ChoicesProps & { view?: FileView };

const LEFTOVERS = [
  ['smaller', 'Make some rooms smaller'],
  ['larger', 'Make some rooms larger'],
] as const;

export function RoomSizes({ choices, change, view }: Props) {
  const { sizing, size, leftover } = choices;
  return (
    <>
      <fieldset class="row wide">
        <legend class="unseen">The sizes of the rooms</legend>
        <Tick
          radio="sizing"
          checked={sizing === 'size'}
          onChange={() => change({ sizing: 'size' })}
          label="All of one size"
        />
        <Tick
          radio="sizing"
          checked={sizing === 'list'}
          onChange={() => change({ sizing: 'list' })}
          label="I have a list of rooms"
        />
      </fieldset>
      {sizing === 'list' ? (
        <RoomList choices={choices} change={change} view={view} />
      ) : (
        <div class="row">
          <Beds label="People in a room" beds={size} onChange={(size) => change({ size })} />
          <Select
            label="If it does not come out even"
            value={leftover}
            options={LEFTOVERS}
            onChange={(leftover) => change({ leftover })}
          />
        </div>
      )}
    </>
  );
}

function Beds({ label, beds, onChange }: { label: string; beds: number; onChange(beds: number): void }) {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="number"
        required
        min={1}
        value={Number.isNaN(beds) ? '' : beds}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
    </label>
  );
}

function RoomList({ choices: { list }, change, view }: Props) {
  const [loaded, setLoaded] = useState<{ error?: string; notes?: string[] }>({});
  const box = useRowFocus<HTMLDivElement>(list.length);
  const labels = view?.groups.map(([label]) => label) ?? [];
  const beds = list.reduce((sum, room) => sum + (room.beds || 0), 0);
  const people = view?.people.length ?? 0;
  const edit = (at: number, some: Partial<Room>) => change({ list: list.with(at, { ...list[at], ...some }) });

  const add = () => {
    let number = list.length + 1;
    while (list.some(({ name }) => name === `Room ${number}`)) number++;
    change({ list: [...list, { beds: 4, ...list.at(-1), name: `Room ${number}` }] });
  };
  const load = async ([file]: File[]) => {
    try {
      const { rooms, notes } = await background.run('readRoomList', await readUpload(file));
      change({ list: rooms });
      setLoaded({ notes });
    } catch (error) {
      setLoaded({ error: messageOf(error) });
    }
  };
  // A room keeps its group in the menu even if nobody is in that group, so that the mistake can be seen.
  const groupMenu = (at: number, group: string) => {
    const label = labels.find((label) => foldLabel(label) === foldLabel(group)) ?? group;
    const options = [...new Set(['', ...labels, label])].map((each) => [each, each || 'Any group'] as const);
    return (
      options.length > 1 && (
        <Select
          label="For"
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
          <label class="field">
            <span>Name</span>
            <input
              type="text"
              dir="auto"
              required
              pattern=".*\S.*"
              value={room.name}
              onInput={(event) => edit(at, { name: event.currentTarget.value })}
            />
          </label>
          <Beds label="Beds" beds={room.beds} onChange={(beds) => edit(at, { beds })} />
          {groupMenu(at, String(room.group ?? ''))}
          <Button quiet label={`Remove ${room.name}`} onClick={() => change({ list: list.toSpliced(at, 1) })}>
            Remove
          </Button>
        </fieldset>
      ))}
      <p role="status" class={beds < people ? 'short' : 'hint'}>
        {counted(beds, 'bed')} for {counted(people, 'person', 'people')}
        {beds < people && `: ${people - beds} too few`}.
      </p>
      <div class="row add">
        <Button onClick={add}>Add a room</Button>
        <FileButton onFiles={load}>Take the list from a file</FileButton>
      </div>
      {loaded.error && (
        <Problem title="The list of rooms was not read" text={loaded.error}>
          <p>It needs a row for each room, under the headings Name, Beds and, if you like, Group.</p>
        </Problem>
      )}
      <Notes notes={loaded.notes ?? []} />
    </div>
  );
}
