import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../support/error';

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
