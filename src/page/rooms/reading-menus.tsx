import type { ParseOptions } from '../../io/reading/options';
import { Select } from '../parts/fields';
import type { FileView } from '../worker/read';
import type { FileState } from './use-file';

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
  file: FileState;
  view: FileView;
  options: ParseOptions;
}

/** Menus for the reading options that apply to the whole table. Each is shown only if it matters for this file. */
export function ReadingMenus({ file, view, options }: ReadingMenusProps) {
  const menu = <Value,>(
    label: string,
    value: Value,
    choices: readonly (readonly [Value, string])[],
    optionsFor: (value: Value) => ParseOptions,
  ) => {
    const textOf = (value: Value) => choices.find(([each]) => each === value)?.[1];
    return (
      <Select
        label={label}
        value={value}
        options={choices}
        onChange={(value) => file.settle(`${label}: ${textOf(value)}.`, optionsFor(value))}
      />
    );
  };
  const sheets = view.sheets.map((sheet) => [sheet, sheet] as const);
  const hasNumbers = view.columns.some(({ role }) => role === 'value');
  return (
    <div class="row reading-menus">
      {/* Another sheet starts with no options, since the earlier answers do not apply to it. */}
      {sheets.length > 1 && menu('Sheet', view.sheet, sheets, (sheet) => ({ sheet }))}
      {view.hasSeveralNamesInCell &&
        menu('Several names in one cell', options.inCell ?? 'ordered', IN_CELL, (inCell) => ({
          ...options,
          inCell,
        }))}
      {hasNumbers &&
        view.ready &&
        menu('The numbers', options.cells, NUMBERS, (cells) => ({ ...options, cells }))}
    </div>
  );
}
