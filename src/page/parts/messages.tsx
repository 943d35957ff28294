import type { ComponentChildren } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { counted, Sentence } from './text';

/** A ref for an element that takes the focus when it appears. */
export function useFocus<Element extends HTMLElement>() {
  const element = useRef<Element>(null);
  useEffect(() => element.current?.focus(), []);
  return element;
}

/** The heading of a step. It takes the focus, since the button that led here is gone. */
export function Heading({ children }: { children: ComponentChildren }) {
  return (
    <h1 ref={useFocus<HTMLHeadingElement>()} tabIndex={-1}>
      {children}
    </h1>
  );
}

interface ProblemProps {
  title: string;
  text: string;
  /** For the outcome of a button that is far from it, or gone. */
  takesFocus?: boolean;
  children?: ComponentChildren;
}

/** Something that stops the work, in the library's words. */
export function Problem({ title, text, takesFocus, children }: ProblemProps) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.scrollIntoView({ block: takesFocus ? 'center' : 'nearest' });
    if (takesFocus) box.current?.focus();
  }, [text]);
  return (
    <div ref={box} class="callout bad stack" role="alert" tabIndex={-1}>
      <h2>{title}</h2>
      <p class="lines">
        <Sentence>{text}</Sentence>
      </p>
      {children}
    </div>
  );
}

const MAX_MESSAGES_SHOWN = 50;

export function Sentences({ items, most = MAX_MESSAGES_SHOWN }: { items: string[]; most?: number }) {
  if (items.length === 0) return null;
  return (
    <ul class="sentences">
      {items.slice(0, most).map((item, at) => (
        <li key={at}>
          <Sentence>{item}</Sentence>
        </li>
      ))}
      {items.length > most && <li>and {items.length - most} more</li>}
    </ul>
  );
}

/** Harmless warnings. Many are folded away, so that they do not drown what matters. */
export function Notes({ notes }: { notes: string[] }) {
  if (notes.length === 0) return null;
  return (
    <details open={notes.length <= 2}>
      <summary>{counted(notes.length, 'note')} on what was assumed or tidied</summary>
      <Sentences items={notes} />
    </details>
  );
}
