import { useEffect, useMemo, useState } from 'preact/hooks';
import { nthChoice } from '../../explain/choices';
import { Button } from '../parts/button';
import { peopleMenu, Select } from '../parts/fields';
import { useFocus } from '../parts/messages';
import { counted, countedPeople, Name, Sentence } from '../parts/text';
import { useJob } from '../use-job';
import { showPerson } from './cards';
import { type Plan, pinnedWith, roomOf, roomsOf, type Target } from './plan';

const MAX_WISHES_SHOWN = 30;

interface PersonPanelProps {
  plan: Plan;
  person: string;
  onMove(person: string, target: Target): void;
  onPin(person: string): void;
  onClose(): void;
}

/** Shows what became of one person's wishes, and has the controls that move them without a mouse. */
export function PersonPanel({ plan, person, onMove, onPin, onClose }: PersonPanelProps) {
  const { task, result, pins } = plan;
  const home = roomOf(plan, person);
  const heading = useFocus<HTMLHeadingElement>();
  useEffect(() => void showPerson(person), [person, home]);
  const input = useMemo(() => ({ task, rooms: roomsOf(plan), person }), [result.rooms, person]);
  const { output: wishes, error } = useJob('wishes', input);
  const pinLabel = task.settings.kind === 'rooms' ? 'Pin to this room' : 'Pin this pair';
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
      {wishes?.length === 0 && <p>This person chose nobody.</p>}
      <ul class="wishes stack tight">
        {wishes?.slice(0, MAX_WISHES_SHOWN).map(({ other, rank, met, reason }) => (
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
        {wishes && wishes.length > MAX_WISHES_SHOWN && (
          <li class="hint">And {counted(wishes.length - MAX_WISHES_SHOWN, 'later wish', 'later wishes')}.</li>
        )}
      </ul>
      <MoveControls key={home} plan={plan} home={home} onMove={(target) => onMove(person, target)} />
      {pinned.length > 0 && (
        <div>
          <Button onClick={() => onPin(person)}>{pins.has(person) ? 'Unpin' : pinLabel}</Button>
        </div>
      )}
    </section>
  );
}

function MoveControls({ plan, home, onMove }: { plan: Plan; home: number; onMove(target: Target): void }) {
  const { rooms } = plan.result;
  const [other, setOther] = useState('');
  const [room, setRoom] = useState(home);
  const others = useMemo(() => {
    const people = rooms.flatMap((room, at) => (at === home ? [] : room.people));
    return peopleMenu(people, 'Choose a person…');
  }, [rooms, home]);
  const elsewhere = rooms.flatMap(({ name, people }, at): [number, string][] =>
    at === home ? [] : [[at, `${name} (${countedPeople(people.length)})`]],
  );
  const canSwap = others.some(([person]) => person !== '' && person === other);
  const canMove = room !== home && room < rooms.length;
  return (
    <>
      <div class="entry-row">
        <Select label="Swap with" value={other} options={others} onChange={setOther} />
        <Button unavailable={!canSwap} onClick={() => onMove({ room: roomOf(plan, other), other })}>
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
        <Button unavailable={!canMove} onClick={() => onMove({ room })}>
          Move
        </Button>
      </div>
    </>
  );
}
