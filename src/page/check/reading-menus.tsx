import type { MenuDecision } from '../../io/inspect/decisions';
import { Select } from '../parts/controls';
import type { FileView } from '../worker/read';
import type { InputsState } from './use-inputs';

const IN_CELL = [
  ['ordered', 'In order, best first'],
  ['tied', 'Liked equally'],
] as const;
const NUMBERS = [
  [undefined, 'Detect automatically'],
  ['ranks', 'Ranks: the lowest is best'],
  ['scores', 'Scores: the highest is best'],
  ['signed', 'Scores, where below 0 means “not with”'],
] as const;

/** Menus for the reading options that apply to the whole table. Each is shown only if it matters for this file. */
export function ReadingMenus({ view, inputs }: { view: FileView; inputs: InputsState }) {
  const { options } = view;
  const menu = <Value,>(
    key: keyof MenuDecision['options'],
    label: string,
    value: Value,
    choices: readonly (readonly [Value, string])[],
  ) => {
    const onChange = (value: Value) =>
      inputs.change(({ decisions }) => {
        const others = decisions.filter((each) => each.kind !== 'menu' || !(key in each.options));
        if (value === undefined) return { decisions: others };
        const summary = `${label}: ${new Map(choices).get(value)}.`;
        return { decisions: [...others, { kind: 'menu', options: { [key]: value }, summary }] };
      });
    return <Select label={label} value={value} options={choices} onChange={onChange} />;
  };
  const sheets = view.sheets.map((sheet) => [sheet, sheet] as const);
  const hasNumbers = view.columns.some(({ role }) => role === 'value');
  return (
    <div class="row reading-menus">
      {sheets.length > 1 && menu('sheet', 'Sheet', view.sheet, sheets)}
      {view.hasSeveralNamesInCell &&
        menu('inCell', 'Several names in one cell', options.inCell ?? 'ordered', IN_CELL)}
      {hasNumbers && view.isRead && menu('cells', 'The numbers', options.cells, NUMBERS)}
    </div>
  );
}
