import type { ComponentChildren } from 'preact';

interface ButtonProps {
  onClick(): void;
  children: ComponentChildren;
  primary?: boolean;
  /** Makes it look like a link. This is for actions that are seldom needed. */
  quiet?: boolean;
  /** Unlike a disabled button, an unavailable one keeps the focus, so a keyboard user keeps their place. */
  unavailable?: boolean;
  /** The name for screen readers, if the text alone does not say what the button acts on. */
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
