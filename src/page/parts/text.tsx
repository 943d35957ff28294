import type { ComponentChildren } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useFocus } from './hooks';

/** Words in a script that is written from right to left, with the spaces and hyphens between them. */
const RIGHT_TO_LEFT =
  /([\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}](?:[\p{scx=Hebrew}\p{scx=Arabic}\p{scx=Syriac}\p{scx=Thaana}\p{scx=Nko}\p{M}\u200c '-]*[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}])?\p{M}*)/u;

/** Removes the invisible characters with which a name could reverse the text after it. */
export const withoutBidiMarks = (text: string) => text.replace(/\p{Bidi_Control}/gu, '');

/** A name or a cell. It is written in its own direction, which does not affect the text around it. */
export const Name = ({ children }: { children: string }) => <bdi>{withoutBidiMarks(children)}</bdi>;

/** An English sentence with names in it. Each Hebrew or Arabic name is isolated, or a list of them would reverse. */
export function Sentence({ children }: { children: string }) {
  // Splitting at a captured pattern leaves the matches at the odd indices.
  const pieces = withoutBidiMarks(children).split(RIGHT_TO_LEFT);
  return <>{pieces.map((piece, at) => (at % 2 === 1 ? <bdi key={at}>{piece}</bdi> : piece))}</>;
}

export const formatNumber = (amount: number) => amount.toLocaleString('en');

/** "1 room", "1,000 rooms". Unlike the library's `count`, it separates thousands. */
export const counted = (amount: number, one: string, many = `${one}s`) =>
  `${formatNumber(amount)} ${amount === 1 ? one : many}`;

export const countedPeople = (amount: number) => counted(amount, 'person', 'people');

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
