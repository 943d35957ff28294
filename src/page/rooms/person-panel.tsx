import { useEffect, useMemo } from 'preact/hooks';
import { nthChoice } from '../../explain/ranks';
import { listOf } from '../../support/words';
import { Button, peopleMenu, SelectWithButton } from '../parts/controls';
import { useFocus, useJob } from '../parts/hooks';
import { counted, countedPeople, Name, Sentence } from '../parts/text';
import type { OutputOf } from '../worker/main';
import type { Mark } from '../worker/result';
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
  const { output: about } = useJob('aboutPerson', input);
  const { people, marks } = result.rooms[home];
  const isMarked = (mark: Mark) => marks[people.indexOf(person)].includes(mark);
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
      {wishes?.length === 0 && (
        <p>
          {isMarked('Did not answer')
            ? 'This person did not answer.'
            : 'This person answered, and chose nobody who is coming.'}
        </p>
      )}
      {isMarked('Group guessed') && (
        <p>
          Their group is a guess: it is that of the people who chose them. To confirm or correct it, open
          “Add, remove, rename or merge people”.
        </p>
      )}
      <ul class="wishes stack tight">
        {wishes?.slice(0, MAX_WISHES_SHOWN).map(({ other, rank, met, reason, gist }) => (
          <li key={other}>
            <span class={met ? 'tag gained' : 'tag'}>{met ? 'Met' : 'Not met'}</span>{' '}
            <b>
              <Name>{other}</Name>
            </b>{' '}
            <span class="hint">{nthChoice(rank)}</span>
            {!met && <Reason reason={reason} gist={gist} />}
          </li>
        ))}
        {wishes && wishes.length > MAX_WISHES_SHOWN && (
          <li class="hint">And {counted(wishes.length - MAX_WISHES_SHOWN, 'later wish', 'later wishes')}.</li>
        )}
      </ul>
      {about && <About about={about} />}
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

function Reason({ reason, gist }: { reason: string; gist?: string }) {
  const whole = (
    <p class="hint">
      <Sentence>{reason}</Sentence>
    </p>
  );
  if (!gist) return whole;
  return (
    <details>
      <summary class="hint">
        <Sentence>{gist}</Sentence>
      </summary>
      {whole}
    </details>
  );
}

/** The person's refusals and rules, and their entries in the other columns. */
function About({ about }: { about: OutputOf<'aboutPerson'> }) {
  const people = {
    Refuses: about.refuses,
    'Refused by': about.refusedBy,
    'Kept apart from': about.keptApart,
    'Kept together with': about.keptTogether,
  };
  const rules = Object.entries(people).map(([title, names]) => [title, listOf(names, Infinity)]);
  const entries = [...rules, ...about.notes].filter(([, text]) => text !== '');
  if (entries.length === 0) return null;
  return (
    <dl class="about">
      {entries.map(([title, text], at) => (
        <div key={at}>
          <dt>
            <Sentence>{title}</Sentence>
          </dt>{' '}
          <dd>
            <Sentence>{text}</Sentence>
          </dd>
        </div>
      ))}
    </dl>
  );
}
