import { useRef, useState } from 'preact/hooks';
import { nthChoice } from '../../explain/ranks';
import { counted, countedPeople, Name, Sentence } from '../parts/text';
import type { Card } from '../worker/result';
import type { Plan, Target } from './plan';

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

  return (
    <ul class="cards" aria-label="Rooms">
      {result.rooms.map(({ name, people, groups, got, breaksRule }, room) => {
        const { beds, group } = listed[room] ?? {};
        // An empty room shows the group that it is reserved for, if there is one.
        const labels = groups.length > 0 || group === undefined ? groups : [group];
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
                <Sentence>{[...labels, occupancy].join(' · ')}</Sentence>
              </span>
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
                    class={`person row centred ${got[at] === 'none' ? 'without' : ''}`}
                    aria-pressed={person === chosen}
                    onClick={() => onChoose(person === chosen ? '' : person)}
                  >
                    <Name>{person}</Name> {pins.has(person) && <span class="tag pinned">Pinned</span>}{' '}
                    <Got got={got[at]} />
                  </button>
                </li>
              ))}
            </ul>
          </li>
        );
      })}
    </ul>
  );
}

function Got({ got }: { got: Card['got'][number] }) {
  if (got === 'none')
    return (
      <span class="got">
        <span class="badge" aria-hidden="true">
          !
        </span>{' '}
        No wish met
      </span>
    );
  return <span class="got">{got === 'no wishes' ? 'chose nobody' : `got ${nthChoice(got)}`}</span>;
}
