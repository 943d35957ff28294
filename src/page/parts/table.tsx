import type { ComponentChildren } from 'preact';

interface TableProps {
  label: string;
  class?: string;
  /** The cells of the header row. */
  head: ComponentChildren;
  children: ComponentChildren;
}

export const ScrollingTable = ({ label, class: className, head, children }: TableProps) => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll only what has the focus
  <section class="scroller" aria-label={label} tabIndex={0}>
    <table class={className}>
      <thead>
        <tr>{head}</tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  </section>
);

export const columnHeadings = (headings: string[]) =>
  headings.map((heading) => (
    <th key={heading} scope="col">
      {heading}
    </th>
  ));
