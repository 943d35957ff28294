import type { ComponentChildren } from 'preact';

interface ButtonProps {
  onClick(): void;
  children: ComponentChildren;
  primary?: boolean;
  /** Looks like a link, for what is seldom needed. */
  quiet?: boolean;
  /** Unlike a disabled button, an unavailable one keeps the focus, so a keyboard user keeps their place. */
  unavailable?: boolean;
  /** The button's full name, where its text is not enough without what stands beside it. */
  label?: string;
}

export const Button = ({ onClick, children, primary, quiet, unavailable, label }: ButtonProps) => (
  <button
    type="button"
    class={`button ${primary ? 'primary' : ''} ${quiet ? 'quiet' : ''}`}
    aria-disabled={unavailable}
    aria-label={label}
    onClick={() => unavailable || onClick()}
  >
    {children}
  </button>
);
