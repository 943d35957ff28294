import { Fragment } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { counted, countedPeople, Name, Sentence } from '../parts/text';
import { type Plan, roomsByGroup, type Target } from './plan';

interface CardsProps {
  plan: Plan;
  chosen: string;
  onChoose(person: string): void;
  onMove(person: string, target: Target): void;
}

/** Scrolls a name into view, clear of the panel at the bottom of a narrow screen. */
export const showPerson = (person: string) =>
  document.getElementById(idOf(person))?.scrollIntoView({ block: 'nearest' });

export function focusPerson(person: string): void {
  document.getElementById(idOf(person))?.focus({ preventScroll: true });
  showPerson(person);
}

/** A name may hold any character, so its id is made of code points. */
const idOf = (person: string) => `person-${Array.from(person, (letter) => letter.codePointAt(0)).join('-')}`;

/** The rooms as cards. A name can be dragged onto a room to move there, or onto a person to swap. */
export function Cards({ plan: { task, result, pins }, chosen, onChoose, onMove }: CardsProps) {
  const dragged = useRef<string>(undefined);
  const [over, setOver] = useState<Target>();
  const { kind, sizing, list } = task.settings;
  const listed = kind === 'rooms' && sizing === 'list' ? list : [];

  const groups = roomsByGroup(result.rooms);
  const moved = new Set(result.update?.moved.map(({ person }) => person));

  const endDrag = () => {
    dragged.current = undefined;
    setOver(undefined);
  };
  const dropOn = (target: Target) => ({
    onDragOver(event: DragEvent) {
      if (dragged.current === undefined) return;
      event.preventDefault();
      event.stopPropagation();
      if (over?.room !== target.room || over.other !== target.other) setOver(target);
    },
    onDrop(event: DragEvent) {
      if (dragged.current === undefined) return;
      event.preventDefault();
      event.stopPropagation();
      onMove(dragged.current, target);
      endDrag();
    },
  });
  const drag = (person: string) => ({
    onDragStart({ dataTransfer }: DragEvent) {
      dragged.current = person;
      dataTransfer?.setData('application/x-person', '1');
    },
    onDragEnd: endDrag,
  });

  const cardOf = (room: number) => {
    const { name, people, group, makeUp, marks, breaksRule } = result.rooms[room];
    const { beds, group: reservedFor } = listed[room] ?? {};
    const headcount = people.length > 0 ? countedPeople(people.length) : 'empty';
    const occupancy = beds ? `${people.length} of ${counted(beds, 'bed')}` : headcount;
    return (
      <li
        key={name}
        class={`room card ${people.length === 0 ? 'empty' : ''} ${over?.room === room && !over.other ? 'over' : ''}`}
        {...dropOn({ room })}
      >
        <header class="row spread">
          <h3>
            <Name>{name}</Name>
          </h3>
          <span class={people.length > beds ? 'error' : 'hint'}>
            <Sentence>
              {group === undefined && reservedFor ? `${reservedFor} · ${occupancy}` : occupancy}
            </Sentence>
          </span>
          {makeUp.map((line, at) => (
            <p key={at} class="hint make-up">
              <Sentence>{line}</Sentence>
            </p>
          ))}
        </header>
        {breaksRule && <p class="tag broken">A rule is broken here</p>}
        <ul>
          {people.map((person, at) => (
            // The item is what is dragged, since Firefox does not drag a button.
            <li
              key={person}
              draggable
              class={over?.other === person ? 'over' : ''}
              {...drag(person)}
              {...dropOn({ room, other: person })}
            >
              <button
                type="button"
                id={idOf(person)}
                class="person row centred"
                aria-pressed={person === chosen}
                onClick={() => onChoose(person === chosen ? '' : person)}
              >
                <Name>{person}</Name> {pins.has(person) && <span class="tag pinned">Pinned </span>}
                {moved.has(person) && <span class="tag">Moved </span>}
                {marks[at].map((mark) => (
                  <span key={mark} class="tag notice">
                    {mark}{' '}
                  </span>
                ))}
              </button>
            </li>
          ))}
        </ul>
      </li>
    );
  };

  return (
    <div class="stack loose">
      {groups.map(({ group, positions }, at) => (
        <Fragment key={group}>
          <h2 class={groups[0].group !== undefined ? 'group-heading' : 'visually-hidden'}>
            <Name>{group ?? (at > 0 ? 'Empty' : 'Rooms')}</Name>
          </h2>
          <ul class="cards">{positions.map(cardOf)}</ul>
        </Fragment>
      ))}
    </div>
  );
}
