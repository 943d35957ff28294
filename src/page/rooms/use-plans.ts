import { useRef, useState } from 'preact/hooks';
import { messageOf } from '../../support/error';
import { Background, background, Stopped } from '../background';
import type { Task, Work } from '../task';
import type { Result, Solved } from '../worker/result';
import {
  keepsPins,
  type Plan,
  pinnedWith,
  pinsAfter,
  roomOf,
  roomsAfter,
  roomsOf,
  roomsOfIds,
  type Target,
  uncheckedResult,
} from './plan';

const solver = new Background();
const withoutChange = (plan: Plan) => ({ ...plan, result: { ...plan.result, change: undefined } });

export interface RunningSearch {
  task: Task;
  best?: Result;
}

export type Plans = ReturnType<typeof usePlans>;

/** The current rooms, the earlier ones for Undo, and the actions that change them. */
export function usePlans() {
  const [plans, setPlans] = useState<Plan[]>([]);
  const [search, setSearch] = useState<RunningSearch>();
  const [error, setError] = useState<string>();
  const isMoving = useRef(false);
  const plan = plans.at(-1);
  const clearError = () => setError(undefined);
  const push = (next: Plan) => {
    clearError();
    setPlans((plans) => [...plans, next]);
  };

  /** Resolves to whether any rooms were found. */
  async function solve(task: Task): Promise<boolean> {
    const pinned = plan && keepsPins(plan, task) ? roomsOfIds(plan, (person) => plan.pins.has(person)) : [];
    let best: Solved | undefined;
    clearError();
    setSearch({ task });
    try {
      best = await solver.run('solve', { task, pinned }, (found) => {
        best = found;
        setSearch({ task, best });
      });
    } catch (error) {
      // Rooms that were found before a stop or a failure still keep every rule.
      if (!(error instanceof Stopped)) setError(messageOf(error));
    }
    if (best) {
      const { pins, ...result } = best;
      setPlans((plans) => [...plans, { task, result, pins: new Set(pins) }]);
    }
    setSearch(undefined);
    return best !== undefined;
  }

  /** Resolves to whether the move was made. */
  async function move(person: string, target: Target): Promise<boolean> {
    if (!plan || isMoving.current || target.room === roomOf(plan, person)) return false;
    const { task } = plan;
    const action =
      target.other === undefined
        ? `${person} moved to ${plan.result.rooms[target.room].name}.`
        : `${person} and ${target.other} changed places.`;
    isMoving.current = true;
    try {
      const result = await background.run('review', {
        task,
        before: roomsOf(plan),
        after: roomsAfter(plan, person, target),
      });
      push({ task, result, action, moved: person, pins: pinsAfter(plan, person, target) });
      return true;
    } catch (error) {
      setError(messageOf(error));
      return false;
    } finally {
      isMoving.current = false;
    }
  }

  function setPins(pins: Iterable<string>, action: string): void {
    if (plan) push({ ...withoutChange(plan), pins: new Set(pins), action });
  }

  return {
    plan,
    search,
    error,
    canUndo: plans.length > 1,
    solve,
    move,
    stop: () => solver.stop(),
    togglePin(person: string) {
      if (!plan) return;
      const people = pinnedWith(plan, person);
      const names = people.join(' and ');
      const otherPins = [...plan.pins].filter((each) => !people.includes(each));
      if (plan.pins.has(person)) setPins(otherPins, `Unpinned ${names}.`);
      else setPins([...plan.pins, ...people], `Pinned ${names}.`);
    },
    unpinAll: () => setPins([], 'Unpinned everyone.'),
    undo() {
      if (plans.length < 2) return;
      const earlier = withoutChange(plans[plans.length - 2]);
      clearError();
      setPlans([...plans.slice(0, -2), { ...earlier, action: 'Undone.', moved: undefined }]);
    },
    clearError,
    /** Replaces all the rooms with those of saved work, or with none. */
    async open(saved: Work['plan']) {
      if (!saved) return setPlans([]);
      const { task, rooms, pins, proof } = saved;
      const result = await background.run('review', { task, after: rooms }).then(
        (checked) => ({ ...checked, proof }),
        (error) => uncheckedResult(rooms, messageOf(error)),
      );
      setPlans([{ task, result, pins: new Set(pins) }]);
    },
  };
}
