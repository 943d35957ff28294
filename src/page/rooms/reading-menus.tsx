import type { ParseOptions } from '../../io/reading/options';
import { Select } from '../parts/controls';
import type { FileView } from '../worker/read';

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

interface ReadingMenusProps {
  view: FileView;
  options: ParseOptions;
  onAnswer(label: string, options: ParseOptions): void;
}

/** Menus for the reading options that apply to the whole table. Each is shown only if it matters for this file. */
export function ReadingMenus({ view, options, onAnswer }: ReadingMenusProps) {
  const menu = <Value,>(
    key: keyof ParseOptions,
    label: string,
    value: Value,
    choices: readonly (readonly [Value, string])[],
  ) => {
    // Another sheet starts with no options, since the earlier answers do not apply to it.
    const kept = key === 'sheet' ? {} : options;
    const onChange = (value: Value) =>
      onAnswer(`${label}: ${new Map(choices).get(value)}.`, { ...kept, [key]: value });
    return <Select label={label} value={value} options={choices} onChange={onChange} />;
  };
  const sheets = view.sheets.map((sheet) => [sheet, sheet] as const);
  const hasNumbers = view.columns.some(({ role }) => role === 'value');
  return (
    <div class="row reading-menus">
      {sheets.length > 1 && menu('sheet', 'Sheet', view.sheet, sheets)}
      {view.hasSeveralNamesInCell &&
        menu('inCell', 'Several names in one cell', options.inCell ?? 'ordered', IN_CELL)}
      {hasNumbers && view.ready && menu('cells', 'The numbers', options.cells, NUMBERS)}
    </div>
  );
}
