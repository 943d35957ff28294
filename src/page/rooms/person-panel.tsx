import { useEffect, useMemo } from 'preact/hooks';
import { nthChoice } from '../../explain/ranks';
import { Button, peopleMenu, SelectWithButton } from '../parts/controls';
import { useFocus, useJob } from '../parts/hooks';
import { counted, countedPeople, Name, Sentence } from '../parts/text';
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
  const othersMenu = useMemo(() => {
    const others = result.rooms.flatMap((room, at) => (at === home ? [] : room.people));
    return peopleMenu(others, 'Choose a person…');
  }, [result.rooms, home]);
  const otherRooms = result.rooms.flatMap(({ name, people }, at): [number, string][] =>
    at === home ? [] : [[at, `${name} (${countedPeople(people.length)})`]],
  );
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
        <p class="error lines">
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
      <SelectWithButton
        key={`swap ${home}`}
        label="Swap with"
        options={othersMenu}
        button="Swap"
        onConfirm={(other) => onMove(person, { room: roomOf(plan, other), other })}
      />
      <SelectWithButton
        key={`move ${home}`}
        label="Move to"
        options={[[home, 'Choose a room…'], ...otherRooms]}
        button="Move"
        onConfirm={(room) => onMove(person, { room })}
      />
      {pinnedWith(plan, person).length > 0 && (
        <div>
          <Button onClick={() => onPin(person)}>{pins.has(person) ? 'Unpin' : pinLabel}</Button>
        </div>
      )}
    </section>
  );
}
