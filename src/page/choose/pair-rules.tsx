import { useMemo } from 'preact/hooks';
import { Button, peopleMenu, Select } from '../parts/controls';
import { useRowFocus } from '../parts/hooks';
import type { FileView } from '../worker/read';

interface PairRulesProps {
  title: string;
  view?: FileView;
  pairs: string[][];
  onChange(pairs: string[][]): void;
}

/** Rules about two people. Both names are required, so a row on the screen is never silently ignored. */
export function PairRules({ title, view, pairs, onChange }: PairRulesProps) {
  const everyone = useMemo(() => peopleMenu(view?.people ?? [], 'Choose…'), [view?.people]);
  const box = useRowFocus<HTMLFieldSetElement>(pairs.length);
  const personMenu = (at: number, side: 0 | 1) => {
    const [person, partner] = [pairs[at][side], pairs[at][1 - side]].map((id) => view?.respelt.get(id) ?? id);
    const others = everyone.filter(([each]) => each === '' || each !== partner);
    const hasLeft = !everyone.some(([each]) => each === person);
    const reason = view?.ids.includes(person) ? 'removed or merged' : 'not in the file';
    return (
      <Select
        hideLabel
        required
        label={`${title}, rule ${at + 1}, ${side === 0 ? 'first' : 'second'} person`}
        value={person}
        options={hasLeft ? [...others, [person, `${person} (${reason})`]] : others}
        onChange={(person) => onChange(pairs.with(at, pairs[at].with(side, person)))}
      />
    );
  };
  return (
    <fieldset ref={box} class="stack tight">
      <legend>{title}</legend>
      {pairs.map((_, at) => (
        <div key={at} class="entry-row pair-rule">
          {personMenu(at, 0)}
          and
          {personMenu(at, 1)}
          <Button
            quiet
            label={`Remove rule ${at + 1} from ${title}`}
            onClick={() => onChange(pairs.toSpliced(at, 1))}
          >
            Remove
          </Button>
        </div>
      ))}
      <div class="add">
        <Button onClick={() => onChange([...pairs, ['', '']])}>
          Add two people to {title.toLowerCase()}
        </Button>
      </div>
    </fieldset>
  );
}
