import { Checkbox, NumberField, Select } from '../parts/controls';
import type { SettingsProps } from '../task';
import type { FileView } from '../worker/read';
import { RoomList } from './room-list';

const SIZINGS = [
  ['size', 'Rooms of so many people'],
  ['count', 'So many rooms'],
  ['list', 'I have a list of rooms'],
] as const;
const LEFTOVERS = [
  ['smaller', 'Make some rooms smaller'],
  ['larger', 'Make some rooms larger'],
] as const;

export function RoomSizes({ settings, change, view }: SettingsProps & { view?: FileView }) {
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
          <NumberField label="People per room" value={size} onChange={(size) => change({ size })} />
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
          <NumberField label="Number of rooms" value={count} onChange={(count) => change({ count })} />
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
