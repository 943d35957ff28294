import { useEffect } from 'preact/hooks';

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
