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

interface ErrorBoxProps {
  title: string;
  text: string;
  /** Set this if the button that caused the error is far away, or has disappeared. */
  takesFocus?: boolean;
  children?: ComponentChildren;
}

/** Shows an error that stops the work, and scrolls it into view. */
export function ErrorBox({ title, text, takesFocus, children }: ErrorBoxProps) {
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
const MAX_NOTES_UNFOLDED = 2;

export function Sentences({ items, max = MAX_MESSAGES_SHOWN }: { items: string[]; max?: number }) {
  if (items.length === 0) return null;
  return (
    <ul class="sentences">
      {items.slice(0, max).map((item, at) => (
        <li key={at}>
          <Sentence>{item}</Sentence>
        </li>
      ))}
      {items.length > max && <li>and {items.length - max} more</li>}
    </ul>
  );
}

/** Harmless warnings. A long list starts folded, so that it does not distract from the rest. */
export function Notes({ notes = [] }: { notes?: string[] }) {
  if (notes.length === 0) return null;
  return (
    <details open={notes.length <= MAX_NOTES_UNFOLDED}>
      <summary>{counted(notes.length, 'note')} about what was assumed or corrected</summary>
      <Sentences items={notes} />
    </details>
  );
}
