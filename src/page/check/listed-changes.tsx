import { Button } from '../parts/controls';
import { Sentence } from '../parts/text';

interface ListedChangesProps<Item> {
  items: Item[];
  textOf(item: Item): string;
  button: string;
  onPress(item: Item): void;
}

/** Things that the user has said, each with a button that takes it back. */
export function ListedChanges<Item>({ items, textOf, button, onPress }: ListedChangesProps<Item>) {
  if (items.length === 0) return null;
  return (
    <ul class="changes">
      {items.map((item, at) => (
        <li key={at}>
          <span>
            <Sentence>{textOf(item)}</Sentence>
          </span>
          <Button quiet label={`${button}: ${textOf(item)}`} onClick={() => onPress(item)}>
            {button}
          </Button>
        </li>
      ))}
    </ul>
  );
}
