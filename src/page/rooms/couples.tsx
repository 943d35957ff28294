import { useMemo } from 'preact/hooks';
import { Button } from '../parts/button';
import { menuOf, Select } from '../parts/fields';
import type { Couple } from '../task';
import { useRowFocus } from './use-row-focus';

interface CouplesProps {
  title: string;
  people: string[];
  couples: Couple[];
  onChange(couples: Couple[]): void;
}

/** Rules about two people. A row is a rule once it has both names, so none can be on the screen and not count. */
export function Couples({ title, people, couples, onChange }: CouplesProps) {
  const everyone = useMemo(() => menuOf(people, 'Choose…'), [people]);
  const box = useRowFocus<HTMLFieldSetElement>(couples.length);
  const personMenu = (at: number, side: 0 | 1) => {
    const person = couples[at][side];
    const others = everyone.filter(([each]) => each === '' || each !== couples[at][1 - side]);
    const hasLeft = person !== '' && !people.includes(person);
    return (
      <Select
        hideLabel
        required
        label={`${title}, rule ${at + 1}, ${side === 0 ? 'first' : 'second'} person`}
        value={person}
        options={hasLeft ? [...others, [person, `${person} (not in the file)`]] : others}
        onChange={(person) => onChange(couples.with(at, couples[at].with(side, person) as Couple))}
      />
    );
  };
  return (
    <fieldset ref={box} class="stack tight">
      <legend>{title}</legend>
      {couples.map((_, at) => (
        <div key={at} class="entry-row couple">
          {personMenu(at, 0)}
          and
          {personMenu(at, 1)}
          <Button
            quiet
            label={`Remove rule ${at + 1} from ${title}`}
            onClick={() => onChange(couples.toSpliced(at, 1))}
          >
            Remove
          </Button>
        </div>
      ))}
      <div class="add">
        <Button onClick={() => onChange([...couples, ['', '']])}>Add two to {title.toLowerCase()}</Button>
      </div>
    </fieldset>
  );
}
