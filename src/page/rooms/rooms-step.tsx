import type { ComponentChildren } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Button } from '../parts/button';
import { menuOf, Select } from '../parts/fields';
import { Notes } from '../parts/messages';
import { Name } from '../parts/text';
import type { Task } from '../task';
import { Cards, focusPerson } from './cards';
import { HandOut } from './hand-out';
import { LastChange } from './last-change';
import { PersonPanel } from './person-panel';
import { type Plan, pinnedWith, roomOf, type Target } from './plan';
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
  const { task, result, pins, moved } = plan;
  const [choice, choose] = useState('');
  // Undo may bring back rooms that the chosen person is not in.
  const chosen = roomOf(plan, choice) >= 0 ? choice : '';
  /** The plan whose last change has been read and put away. */
  const [dismissed, dismiss] = useState<Plan>();
  const showsChange = !chosen && plan.action !== undefined && plan !== dismissed;
  const lastMoved = useRef('');
  const close = () => {
    focusPerson(chosen || lastMoved.current);
    choose('');
    dismiss(plan);
  };
  // The panel turns from the person to what the move did, and the focus follows whoever was moved.
  const move = async (person: string, target: Target) => {
    if (await plans.move(person, target)) choose('');
  };
  useEffect(() => {
    lastMoved.current = moved ?? lastMoved.current;
    // Undo, too, takes a name out of its card, and the focus with it.
    if (result.change || (plan.action && document.activeElement === document.body))
      focusPerson(lastMoved.current);
  }, [plan]);

  const board = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const onKey = ({ key, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent) => {
      // The rooms are hidden during a search, and behind the other view.
      if (!board.current?.offsetParent) return;
      if (key === 'Escape' && (chosen || showsChange)) close();
      const isTyping = target instanceof HTMLInputElement && target.type === 'text';
      if (key === 'z' && (ctrlKey || metaKey) && !shiftKey && !isTyping) plans.undo();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });

  return (
    <>
      {children}
      <Verdict plan={plan} onRetry={(some) => onSolve({ ...task, choices: { ...task.choices, ...some } })} />
      <HandOut plan={plan} onSaved={onSaved} />
      <div ref={board} class="board">
        <section class={chosen || showsChange ? 'side in-use' : 'side'} aria-label="Wishes and changes">
          <LastChange plan={plan} isShown={showsChange} />
          {chosen && (
            <PersonPanel
              key={chosen}
              plan={plan}
              person={chosen}
              onMove={move}
              onPin={plans.togglePin}
              onClose={close}
            />
          )}
          {(plans.canUndo || plan.action) && (
            <div class="row centred">
              <Button unavailable={!plans.canUndo} onClick={plans.undo}>
                Undo
              </Button>
              {showsChange && moved && pinnedWith(plan, moved).length > 0 && (
                <Button onClick={() => plans.togglePin(moved)}>
                  <span>
                    {pins.has(moved) ? 'Unpin' : 'Pin'} <Name>{moved}</Name>
                  </span>
                </Button>
              )}
              {pins.size > 0 && (
                <Button primary onClick={() => onSolve(task)}>
                  Solve again round the pins
                </Button>
              )}
              {showsChange && (
                <Button quiet onClick={close}>
                  Close
                </Button>
              )}
            </div>
          )}
          {!chosen && <Guide plan={plan} onFind={choose} />}
        </section>
        <Cards plan={plan} chosen={chosen} onChoose={choose} onMove={move} />
      </div>
      <Notes notes={result.notes ?? []} />
    </>
  );
}

function Guide({ plan: { result }, onFind }: { plan: Plan; onFind(person: string): void }) {
  const [person, setPerson] = useState('');
  const people = useMemo(
    () =>
      menuOf(
        result.rooms.flatMap((room) => room.people),
        'Choose a person…',
      ),
    [result.rooms],
  );
  return (
    <div class="stack guide">
      <h2>Look closer, or make changes</h2>
      <ul class="sentences hint">
        <li>Choose a name to see that person’s wishes, or to move them.</li>
        <li>Or drag a name onto another to swap, or onto a room to move.</li>
        <li>Pin those who must stay put, and the rest can be solved again.</li>
      </ul>
      {/* The arrow keys change a menu one name at a time, so it takes a button to act on it. */}
      <div class="entry-row">
        <Select label="Find someone" value={person} options={people} onChange={setPerson} />
        <Button unavailable={person === ''} onClick={() => onFind(person)}>
          Show
        </Button>
      </div>
    </div>
  );
}
