import type { ComponentChildren } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Button, peopleMenu, SelectWithButton } from '../parts/controls';
import { useWindowEvent } from '../parts/hooks';
import { Name, Notes } from '../parts/text';
import type { Task } from '../task';
import { Cards, focusPerson } from './cards';
import { HandOut, type HandOutProps } from './hand-out';
import { LastChange } from './last-change';
import { PersonPanel } from './person-panel';
import { type Plan, pinnedWith, roomOf, type Target } from './plan';
import { UpdateReport } from './update-report';
import type { Plans } from './use-plans';
import { Verdict } from './verdict';

interface RoomsStepProps {
  plan: Plan;
  plans: Plans;
  onSolve(task: Task): void;
  handOut: HandOutProps;
  /** Shown above the verdict. */
  children: ComponentChildren;
}

export function RoomsStep({ plan, plans, onSolve, handOut, children }: RoomsStepProps) {
  const { task, result, pins, moved } = plan;
  const [lastChosen, choose] = useState('');
  // Undo may bring back rooms that the chosen person is not in.
  const chosen = roomOf(plan, lastChosen) >= 0 ? lastChosen : '';
  /** The plan whose last change the user has closed. */
  const [dismissed, dismiss] = useState<Plan>();
  const showsChange = !chosen && plan.action !== undefined && plan !== dismissed;
  const lastMoved = useRef('');
  const close = () => {
    focusPerson(chosen || lastMoved.current);
    choose('');
    dismiss(plan);
  };
  // After a move, the panel shows its effects instead of the person, and the focus follows whoever was moved.
  const move = async (person: string, target: Target) => {
    if (await plans.move(person, target)) choose('');
  };
  useEffect(() => {
    lastMoved.current = moved ?? lastMoved.current;
    // Undo also removes a name from its card, which loses the focus.
    if (result.change || (plan.action && document.activeElement === document.body))
      focusPerson(lastMoved.current);
  }, [plan]);

  const board = useRef<HTMLDivElement>(null);
  useWindowEvent('keydown', ({ key, ctrlKey, metaKey, shiftKey, target }) => {
    // The rooms are hidden during a search, and behind the other view.
    if (!board.current?.offsetParent) return;
    if (key === 'Escape' && (chosen || showsChange)) close();
    const isTyping = target instanceof HTMLInputElement && target.type === 'text';
    if (key === 'z' && (ctrlKey || metaKey) && !shiftKey && !isTyping) plans.undo();
  });

  return (
    <>
      {children}
      {!handOut.isStale && (
        <>
          <Verdict
            plan={plan}
            onRetry={(changes) => onSolve({ ...task, settings: { ...task.settings, ...changes } })}
          />
          {result.update && (
            <UpdateReport update={result.update} onAllow={(maxMoves) => onSolve({ ...task, maxMoves })} />
          )}
        </>
      )}
      <HandOut plan={plan} {...handOut} />
      <div ref={board} class="board">
        <section
          class={`side card stack ${chosen || showsChange ? 'in-use' : ''}`}
          aria-label="Wishes and changes"
        >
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
          {(plans.canUndo || plan.action || pins.size > 0) && (
            <div class="row centred">
              <Button unavailable={!plans.canUndo} onClick={plans.undo}>
                Undo
              </Button>
              {showsChange && moved && pinnedWith(plan, moved).length > 0 && (
                <Button onClick={() => plans.togglePin(moved)}>
                  {pins.has(moved) ? 'Unpin' : 'Pin'} <Name>{moved}</Name>
                </Button>
              )}
              {pins.size > 0 && (
                <Button primary onClick={() => onSolve({ ...task, maxMoves: undefined })}>
                  Rearrange unpinned people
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
      <Notes notes={result.notes} />
    </>
  );
}

function Guide({ plan: { result }, onFind }: { plan: Plan; onFind(person: string): void }) {
  const menu = useMemo(() => {
    const people = result.rooms.flatMap((room) => room.people);
    return peopleMenu(people, 'Choose a person…');
  }, [result.rooms]);
  return (
    <div class="stack guide">
      <h2>See details or make changes</h2>
      <ul class="sentences hint">
        <li>Choose a name to see that person’s wishes, or to move them.</li>
        <li>Drag a name onto another name to swap the two, or onto a room to move it there.</li>
        <li>Pin the people who must stay where they are, and then rearrange the others.</li>
      </ul>
      <SelectWithButton label="Find someone" options={menu} button="Show" onConfirm={onFind} />
    </div>
  );
}
