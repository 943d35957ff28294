import { useEffect, useRef } from 'preact/hooks';

/**
 * A ref for a list that can be edited. A row that is added takes the focus, and when one is removed the focus
 * goes to the button that adds one.
 */
export function useRowFocus<Element extends HTMLElement>(rows: number) {
  const box = useRef<Element>(null);
  const before = useRef(rows);
  useEffect(() => {
    const find = (selector: string) => [...(box.current?.querySelectorAll<HTMLElement>(selector) ?? [])];
    if (rows > before.current)
      find('.entry-row').at(-1)?.querySelector<HTMLElement>('input, select')?.focus();
    if (rows < before.current) find('.add button')[0]?.focus();
    before.current = rows;
  }, [rows]);
  return box;
}
