import { useEffect, useMemo, useState } from 'preact/hooks';
import { nthChoice } from '../../explain/choices';
import { Button } from '../parts/button';
import { menuOf, Select } from '../parts/fields';
import { useFocus } from '../parts/messages';
import { counted, Name, Sentence } from '../parts/text';
import { useJob } from '../use-job';
import { showPerson } from './cards';
import { type Plan, pinnedWith, roomOf, roomsOf, type Target } from './plan';

const MAX_WISHES = 30;

interface PersonPanelProps {
  plan: Plan;
  person: string;
  onMove(person: string, target: Target): void;
  onPin(person: string): void;
  onClose(): void;
}

/** One person: their wishes and what became of each, and the way to move them without a mouse. */
export function PersonPanel({ plan, person, onMove, onPin, onClose }: PersonPanelProps) {
  const { task, result, pins } = plan;
  const home = roomOf(plan, person);
  const heading = useFocus<HTMLHeadingElement>();
  useEffect(() => void showPerson(person), [person, home]);
  const { output: wishes, error } = useJob(
    'wishes',
    useMemo(() => ({ task, rooms: roomsOf(plan), person }), [result.rooms, person]),
  );
  const pinned = pinnedWith(plan, person);
  return (
    <section class="stack person-panel" aria-labelledby="person-heading">
      <div class="entry-row">
        <h2 id="person-heading" ref={heading} tabIndex={-1}>
          <Name>{person}</Name>{' '}
          <span class="hint">
            in <Name>{result.rooms[home].name}</Name>
          </span>
        </h2>
        <Button quiet onClick={onClose}>
          Close
        </Button>
      </div>
      {error && (
        <p class="short lines">
          <Sentence>{error}</Sentence>
        </p>
      )}
      {wishes?.length === 0 && <p>No wishes.</p>}
      <ul class="wishes stack tight">
        {wishes?.slice(0, MAX_WISHES).map(({ other, rank, met, reason }) => (
          <li key={other}>
            <span class={met ? 'tag gained' : 'tag'}>{met ? 'Met' : 'Not met'}</span>{' '}
            <b>
              <Name>{other}</Name>
            </b>{' '}
            <span class="hint">{nthChoice(rank)}</span>
            {!met && (
              <p class="hint">
                <Sentence>{reason}</Sentence>
              </p>
            )}
          </li>
        ))}
        {wishes && wishes.length > MAX_WISHES && (
          <li class="hint">And {counted(wishes.length - MAX_WISHES, 'later wish', 'later wishes')}.</li>
        )}
      </ul>
      <Mover key={home} plan={plan} home={home} onMove={(target) => onMove(person, target)} />
      {pinned.length > 0 && (
        <div>
          <Button onClick={() => onPin(person)}>
            {pins.has(person)
              ? 'Unpin'
              : `Pin ${task.choices.kind === 'rooms' ? 'to this room' : 'this pair'}`}
          </Button>
        </div>
      )}
    </section>
  );
}

function Mover({ plan, home, onMove }: { plan: Plan; home: number; onMove(target: Target): void }) {
  const { rooms } = plan.result;
  const [other, setOther] = useState('');
  const [room, setRoom] = useState(home);
  const others = useMemo(
    () =>
      menuOf(
        rooms.flatMap(({ people }, at) => (at === home ? [] : people)),
        'Choose a person…',
      ),
    [rooms, home],
  );
  const elsewhere = rooms.flatMap(({ name, people }, at): [number, string][] =>
    at === home ? [] : [[at, `${name} (${counted(people.length, 'person', 'people')})`]],
  );
  const isSwap = others.some(([person]) => person !== '' && person === other);
  const isMove = room !== home && room < rooms.length;
  return (
    <>
      <div class="entry-row">
        <Select label="Swap with" value={other} options={others} onChange={setOther} />
        <Button unavailable={!isSwap} onClick={() => onMove({ room: roomOf(plan, other), other })}>
          Swap
        </Button>
      </div>
      <div class="entry-row">
        <Select
          label="Move to"
          value={room}
          options={[[home, 'Choose a room…'], ...elsewhere]}
          onChange={setRoom}
        />
        <Button unavailable={!isMove} onClick={() => onMove({ room })}>
          Move
        </Button>
      </div>
    </>
  );
}
