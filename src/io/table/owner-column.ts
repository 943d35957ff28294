import { advice, option } from '../../support/message';
import { invalidFile } from '../reading/reading';
import { firstRows, type Row } from '../reading/row';
import { fold, isAddress, isNumeric, roughParts } from '../text/cells';
import { isTimestamp } from '../text/timestamps';
import { ordinalOf } from './headings';
import { type Column, isMostly, nameIn, SAMPLE_CELLS, type Table } from './table';

/** The name is looked for in this many columns. */
const MAX_CANDIDATE_COLUMNS = 12;
const MAX_ROWS_COUNTED = 10_000;
/** A mention by one word of a name counts for less, so that a column of just those words wins. */
const SHORT_MENTION = 0.75;
/** Choices may mention people who did not answer, so a later column must be clearly better to win. */
const LEAD_TO_WIN = 0.6;

/** One column, or a given and a family name. */
type Owner = Column[];

/** The column of names is the one whose values the other rows mention most. Headings narrow the field. */
export function findOwner(table: Table, free: Column[]): Owner {
  const filled = free.filter(({ rows }) => rows.length > 0);
  const withRole = (...roles: unknown[]) => filled.filter(({ role }) => roles.includes(role));
  const [given, family] = [withRole('given')[0], withRole('family')[0] ?? withRole('name')[0]];
  const whole =
    given && family
      ? [
          [given, family],
          [family, given],
        ]
      : [];
  const singles = [withRole('name'), withRole('given', 'family'), withRole('email'), withRole('id')].flat();
  const headed = [...whole, ...singles.map((column) => [column])];

  const { mentionsOf, meritOf } = mentionCounter(table);
  const bestOf = (candidates: Owner[], margin: number): Owner | undefined => {
    const merits = candidates.slice(0, MAX_CANDIDATE_COLUMNS).map(meritOf);
    return candidates[merits.findIndex((merit) => merit > 0 && merit >= margin * Math.max(...merits))];
  };
  const sample = table.rows.slice(0, SAMPLE_CELLS);
  const variety = (owner: Owner) => new Set(sample.flatMap((row) => fold(nameIn(row, owner)) || [])).size;

  const best = bestOf(headed, 1);
  if (best) {
    // Half a name will not do if two people share it, or if anyone writes the whole.
    const isHalf = best.length === 1 && whole[0]?.includes(best[0]);
    const needed = (owner: Owner) => variety(owner) > variety(best) || mentionsOf(owner).exact > 0;
    return (isHalf && whole.find(needed)) || best;
  }

  // "Roommate" may head the names, if it comes first.
  const mayBeNames = ({ role, title, index }: Column) =>
    role === undefined || (role === 'choice' && index === 0 && !ordinalOf(title));
  // Against a heading, only a column that tells as many rows apart can win; flags and marks do not.
  const least = headed.length > 0 ? Math.min(variety(headed[0]), sample.length / 2) : 0;
  const unheaded = filled
    .filter((column) => mayBeNames(column) && !isMostly(column, isTimestamp))
    .slice(0, MAX_CANDIDATE_COLUMNS)
    .map((column) => [column])
    .filter((owner) => variety(owner) >= least);
  // Everyone has a name, while wishes may be left empty.
  const complete = unheaded.filter(([{ rows }]) => rows.length === table.rows.length);
  const twoHalves = complete
    .slice(1, 5)
    .map(([second], at) => [complete[at][0], second])
    .filter((owner) => mentionsOf(owner).exact > 0);
  const isText = ([column]: Owner) => !isMostly(column, (cell) => isNumeric(cell) || isAddress(cell));
  const mentioned = bestOf([...twoHalves, ...unheaded], LEAD_TO_WIN);
  const rival =
    mentioned && mentioned[0].rows.length < 0.8 * table.rows.length && bestOf(complete, LEAD_TO_WIN);
  const owner =
    (rival || mentioned) ??
    headed.find(([{ role }]) => role !== 'id') ??
    unheaded.find((each) => isText(each) && 2 * variety(each) > sample.length) ??
    headed[0] ??
    unheaded[0] ??
    // "Class list" heads no classes if it is the only column.
    (table.columns.length === 1 && filled[0]?.role === 'group' ? filled : undefined);
  if (!owner) throw invalidFile(['No column says whose row it is.', advice` Set ${option('nameColumn')}.`]);
  return owner;
}

/** Counts the names of a column that the first rows mention, in another row and another column. */
function mentionCounter(table: Table) {
  // For each text, the row and the column that have it; null where several do.
  const places = new Map<string, { row: Row | null; column: number | null }>();
  for (const row of firstRows(table.rows)) {
    for (const [column, cell] of row.cells.entries()) {
      const parts = roughParts(cell).map(fold);
      for (const key of [...parts, ...parts.map(withoutInitial)]) {
        const place = places.get(key) ?? { row, column };
        if (place.row !== row) place.row = null;
        if (place.column !== column) place.column = null;
        if (key !== '') places.set(key, place);
      }
    }
  }

  // In a long table, rows at even steps are enough to compare columns by.
  const step = Math.ceil(table.rows.length / MAX_ROWS_COUNTED);
  const spread = table.rows.filter((_, at) => at % step === 0 || at < SAMPLE_CELLS);

  const mentionsOf = (owner: Owner) => {
    const isMentioned = (key: string, row: Row) => {
      const place = places.get(key);
      return place && place.row !== row && owner.every(({ index }) => place.column !== index);
    };
    const [exact, short] = [new Set<string>(), new Set<string>()];
    for (const row of spread) {
      const name = fold(nameIn(row, owner));
      const words = name.includes(' ') ? name.split(/,? /, 6) : [];
      if (isMentioned(name, row)) exact.add(name);
      else if (words.length < 6 && words.some((word) => isWord(word) && isMentioned(word, row)))
        short.add(name);
    }
    return { exact: exact.size, short: short.size };
  };
  const meritOf = (owner: Owner) => {
    const { exact, short } = mentionsOf(owner);
    return (exact + SHORT_MENTION * short) * (isMostly(owner[0], isNumeric) ? 0.5 : 1);
  };
  return { mentionsOf, meritOf };
}

const withoutInitial = (text: string) => text.replace(/ \p{L}\.?$/u, '');
const isWord = (text: string) => /^\D{2}/.test(text);
