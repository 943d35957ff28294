import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../support/error';
import { background } from '../background';
import type { InputOf, Job, OutputOf } from '../worker/main';

/** Gives a function that runs an action, and the error message if the latest action failed. */
export function useAction() {
  const [error, setError] = useState<string>();
  const clearError = () => setError(undefined);
  const run = (action: () => Promise<void>) =>
    action().then(clearError, (error) => setError(messageOf(error)));
  return { run, error, clearError };
}

/** Listens on the window. The listener is replaced after each render, so it always sees the current state. */
export function useWindowEvent<Name extends keyof WindowEventMap>(
  name: Name,
  listener: (event: WindowEventMap[Name]) => void,
): void {
  useEffect(() => {
    addEventListener(name, listener);
    return () => removeEventListener(name, listener);
  });
}

/** A ref for an element that takes the focus when it appears. */
export function useFocus<Element extends HTMLElement>() {
  const element = useRef<Element>(null);
  useEffect(() => element.current?.focus(), []);
  return element;
}

/** A ref for an editable list. A new row takes the focus, and removing a row focuses the button that adds one. */
export function useRowFocus<Element extends HTMLElement>(rows: number) {
  const box = useRef<Element>(null);
  const rowsBefore = useRef(rows);
  useEffect(() => {
    const lastRow = [...(box.current?.querySelectorAll('.entry-row') ?? [])].at(-1);
    if (rows > rowsBefore.current) lastRow?.querySelector<HTMLElement>('input, select')?.focus();
    if (rows < rowsBefore.current) box.current?.querySelector<HTMLElement>('.add button')?.focus();
    rowsBefore.current = rows;
  }, [rows]);
  return box;
}

/** The latest result of a job. While `busy`, it still belongs to an earlier input. */
interface JobState<J extends Job> {
  /** The input that gave this result. */
  input?: InputOf<J>;
  output?: OutputOf<J>;
  error?: string;
  busy: boolean;
}

/** Runs a job whenever `input` is a different object. A result is dropped if the input has changed meanwhile. */
export function useJob<J extends Job>(job: J, input: InputOf<J> | undefined): JobState<J> {
  const [result, setResult] = useState<Omit<JobState<J>, 'busy'>>({});
  useEffect(() => {
    if (input === undefined) return setResult({});
    let isCurrent = true;
    background.run(job, input).then(
      (output) => isCurrent && setResult({ input, output }),
      (error) => isCurrent && setResult({ input, error: messageOf(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [job, input]);
  return { ...result, busy: result.input !== input };
}
