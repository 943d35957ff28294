/** Words in a script that is written from right to left, with the spaces and hyphens between them. */
const RIGHT_TO_LEFT =
  /([\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}](?:[\p{scx=Hebrew}\p{scx=Arabic}\p{scx=Syriac}\p{scx=Thaana}\p{scx=Nko}\p{M}\u200c '-]*[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}])?\p{M}*)/u;

/** Removes the invisible characters with which a name could reverse the text after it. */
export const withoutControls = (text: string) => text.replace(/\p{Bidi_Control}/gu, '');

/** A name or a cell. It is written in its own direction, which does not affect the text around it. */
export const Name = ({ children }: { children: string }) => <bdi>{withoutControls(children)}</bdi>;

/** An English sentence with names in it. Each Hebrew or Arabic name is isolated, or a list of them would reverse. */
export function Sentence({ children }: { children: string }) {
  // Splitting at a captured pattern leaves the matches at the odd indices.
  const pieces = withoutControls(children).split(RIGHT_TO_LEFT);
  return <>{pieces.map((piece, at) => (at % 2 === 1 ? <bdi key={at}>{piece}</bdi> : piece))}</>;
}

export const formatNumber = (amount: number) => amount.toLocaleString('en');

/** "1 room", "1,000 rooms". Unlike the library's `count`, it separates thousands. */
export const counted = (amount: number, one: string, many = `${one}s`) =>
  `${formatNumber(amount)} ${amount === 1 ? one : many}`;

export const countedPeople = (amount: number) => counted(amount, 'person', 'people');
