import type { ComponentChildren } from 'preact';

/** Holds a table that may be larger than the screen. */
export const Scroller = ({ label, children }: { label: string; children: ComponentChildren }) => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll only what has the focus
  <section class="scroller" aria-label={label} tabIndex={0}>
    {children}
  </section>
);
