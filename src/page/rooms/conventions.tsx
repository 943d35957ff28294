import type { ParseOptions } from '../../io/reading/options';
import { Select } from '../parts/fields';
import type { FileView } from '../worker/read';
import type { FileState } from './use-file';

const IN_CELL = [
  ['ordered', 'In order, best first'],
  ['tied', 'Liked equally'],
] as const;
const NUMBERS = [
  [undefined, 'As they were detected'],
  ['ranks', 'Ranks: the lowest is best'],
  ['scores', 'Scores: the highest is best'],
  ['signed', 'Scores, and below 0 is “not with”'],
] as const;

/** The ways of reading that concern the whole table. Each is shown only for a file in which it matters. */
export function Conventions({
  file,
  view,
  options,
}: {
  file: FileState;
  view: FileView;
  options: ParseOptions;
}) {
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
    <div class="row conventions">
      {/* The answers about one sheet say nothing of another. */}
      {sheets.length > 1 && menu('Sheet', view.sheet, sheets, (sheet) => ({ sheet }))}
      {view.hasCrowdedCells &&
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
