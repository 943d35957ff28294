import type { ComponentChildren } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { Button } from '../parts/button';
import { menuOf, Select } from '../parts/fields';
import { Notes } from '../parts/messages';
import type { Task } from '../task';
import { Cards, focusPerson } from './cards';
import { HandOut } from './hand-out';
import { LastChange } from './last-change';
import { PersonPanel } from './person-panel';
import { type Plan, roomOf } from './plan';
import type { Plans } from './use-plans';
import { Verdict } from './verdict';

interface RoomsStepProps {
  plan: Plan;
  plans: Plans;
  onSolve(task: Task): void;
  onSaved(): void;
  /** What stands above the verdict. */
  children: ComponentChildren;
}

export function RoomsStep({ plan, plans, onSolve, onSaved, children }: RoomsStepProps) {
  const { task, result, pins } = plan;
  const [choice, choose] = useState('');
  // Undo may bring back rooms that the chosen person is not in.
  const chosen = roomOf(plan, choice) >= 0 ? choice : '';
  const people = useMemo(
    () =>
      menuOf(
        result.rooms.flatMap((room) => room.people),
        'Choose a person…',
      ),
    [result.rooms],
  );
  const close = () => {
    focusPerson(chosen);
    choose('');
  };

  useEffect(() => {
    const onKey = ({ key, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent) => {
      if (key === 'Escape' && chosen) close();
      const isTyping = target instanceof HTMLInputElement && target.type === 'text';
      if (key === 'z' && (ctrlKey || metaKey) && !shiftKey && !isTyping) plans.undo();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });

  return (
    <>
      {children}
      <Verdict
        result={result}
        onPairEveryone={() => onSolve({ ...task, choices: { ...task.choices, pairEveryone: true } })}
      />
      <HandOut plan={plan} onSaved={onSaved} />
      <div class="board">
        <Cards plan={plan} chosen={chosen} onChoose={choose} onMove={plans.move} />
        <aside
          class={`side ${chosen || plan.action ? 'in-use' : ''}`}
          aria-label="Look closer, and make changes"
        >
          <LastChange plan={plan} />
          <div class="row">
            <Button unavailable={!plans.canUndo} onClick={plans.undo}>
              Undo
            </Button>
            <Button onClick={() => onSolve(task)}>
              {pins.size > 0 ? 'Solve again round the pins' : 'Solve again'}
            </Button>
          </div>
          {chosen ? (
            <PersonPanel key={chosen} plan={plan} plans={plans} person={chosen} onClose={close} />
          ) : (
            <div class="stack guide">
              <p class="hint">
                Choose a name to see that person’s wishes, and to move or pin them. You can also drag a name
                to another room, or onto someone to swap.
              </p>
              <Finder people={people} onFind={choose} />
            </div>
          )}
        </aside>
      </div>
      <Notes notes={result.notes ?? []} />
    </>
  );
}

/** The arrow keys change a menu one name at a time, so it takes a button to act on it. */
function Finder({ people, onFind }: { people: [string, string][]; onFind(person: string): void }) {
  const [person, setPerson] = useState('');
  return (
    <div class="entry-row">
      <Select label="Find someone" value={person} options={people} onChange={setPerson} />
      <Button unavailable={person === ''} onClick={() => onFind(person)}>
        Show
      </Button>
    </div>
  );
}
