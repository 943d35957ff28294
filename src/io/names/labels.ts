import { describe } from '../../support/describe';
import { advice, option } from '../../support/message';
import type { Answer } from '../reading/answer';
import { labelReferences } from '../reading/options';
import type { Reading } from '../reading/reading';
import { fold, isErrorValue } from '../text/cells';

/** The label of those who are not ticked, in a column such as "Leader". */
export const UNTICKED = '(blank)';

/** One column of labels, with each label spelt as it first was. */
export class LabelColumn {
  /** The label of each person whose cell has one. */
  readonly labels = new Map<string, string>();
  /** Where each of the others has an empty cell. Those who have no row are in neither map. */
  readonly blanks = new Map<string, string>();
  private readonly spellings = new Map<string, string>();

  /** `place` is the column's among `labelReferences`. It is read from the roster if that has it. */
  constructor(place: number, answers: Answer[], { roster, options }: Reading) {
    const isInRoster = roster?.labelColumns.has(labelReferences(options)[place]);
    for (const { name, where, labels } of roster && isInRoster ? roster.entries : answers) {
      const label = labels?.[place] ?? '';
      if (fold(label) === '' || isErrorValue(label)) this.blanks.set(name, where);
      else this.labels.set(name, this.spelt(label));
    }
  }

  get distinct(): string[] {
    return [...this.spellings.values()];
  }

  /** Labels that differ only in case or spacing are one. */
  spelt(label: string): string {
    const key = fold(label).replaceAll(' ', '');
    if (!this.spellings.has(key)) this.spellings.set(key, label);
    return this.spellings.get(key) ?? label;
  }
}

/** Everyone's label in each of `labelColumns`. None is ever guessed. */
export function readLabels(
  people: string[],
  answers: Answer[],
  reading: Reading,
): Map<string, string>[] | undefined {
  return reading.options.labelColumns?.map((reference, at) => {
    const { labels, blanks, distinct } = new LabelColumn(at + 1, answers, reading);
    const column = typeof reference === 'number' ? `column ${reference}` : describe(reference);
    const isTicks = distinct.length === 1 && blanks.size > 1;
    if (isTicks) {
      reading.warn(
        'CELLS_ASSUMED',
        `In ${column}, a cell is ${describe(distinct[0])} or empty. An empty one is the label "${UNTICKED}".`,
      );
      for (const name of blanks.keys()) labels.set(name, UNTICKED);
    }
    for (const name of people.filter((person) => !labels.has(person))) {
      reading.problems.add('INVALID_FILE', () => {
        const missing = `${describe(name)} has no label in ${column}`;
        if (blanks.has(name)) return `${missing}: the cell is empty in ${blanks.get(name)}.`;
        if (reading.roster) return `${missing}, since they did not answer. Add that column to the roster.`;
        return [
          `${missing}, since they did not answer. Give them a row.`,
          advice` A ${option('roster')} with that column would do too.`,
        ];
      });
    }
    return new Map(people.map((person) => [person, labels.get(person) ?? '']));
  });
}
