import { nearest } from '../../support/describe';
import type { NameList } from '../reading/answer';
import type { Reading } from '../reading/reading';
import type { Row } from '../reading/row';
import { fold, isNumeric, meansBlank } from '../text/cells';
import type { FileRoster } from '../text/file-roster';
import { isOneName, splitNames } from '../text/split-names';
import { type Column, nameIn, SAMPLE_CELLS, type Table } from './table';

/** A suggestion costs a pass over all names. */
const MAX_SUGGESTIONS = 50;

/** A number or a letter may be someone's name, and may as well be a mark or a class. */
const isTelling = (name: string) => !/^[a-z]$/i.test(name) && !isNumeric(name);

/** Finds the names of a table's people in its cells. */
export class Mentions {
  readonly isKnown: (text: string) => boolean;
  private readonly roster: FileRoster;
  private readonly owner: Column[];
  private readonly verdicts = new Map<Column, boolean>();
  private suggestions = 0;

  constructor(table: Table, owner: Column[], identity: Column | undefined, reading: Reading) {
    const roster = reading.rosterOf(table.rows.map((row) => nameIn(row, owner)));
    for (const row of identity?.rows ?? [])
      roster.addAddress(row.cells[identity?.index ?? 0], nameIn(row, owner));
    this.roster = roster;
    this.owner = owner;
    this.isKnown = (text) => roster.knows(text) || reading.aliases.has(text);
  }

  /** Whether a cell needs no splitting. */
  isOneName(cell: string): boolean {
    return isOneName(cell, this.roster) || this.isKnown(cell);
  }

  split(cell: string): NameList {
    return splitNames(cell, this.isKnown, this.roster);
  }

  /** Whether a column is one of people, even if they are named in short, or its few names are all misspelt. */
  holdsNames(column: Column): boolean {
    if (!this.verdicts.has(column)) this.verdicts.set(column, this.judge(column));
    return this.verdicts.get(column) === true;
  }

  /** The parts of a cell that are the whole name of someone other than the row's owner. */
  othersIn(cell: string, row?: Row): string[] {
    return this.partsOf(cell, row).filter((part) => isTelling(part) && this.isKnown(part));
  }

  /** Whether a cell is nothing but the names of other people, whole or in short. */
  isOnlyNames(cell: string, row: Row): boolean {
    // "Early riser" starts a sentence, which saves looking for it.
    if (/^\p{Lu}\S* \p{Ll}{4}/u.test(cell)) return false;
    const parts = this.partsOf(cell, row);
    return parts.length > 0 && parts.every((part) => this.isName(part));
  }

  /** Whether any part of a cell is someone's name, whole or in short. */
  hasName(cell: string): boolean {
    return this.partsOf(cell).some((part) => this.isName(part));
  }

  /** Whether a cell is someone's name, whole or in short. */
  private isName(cell: string): boolean {
    return isTelling(cell) && !meansBlank(cell) && (this.isKnown(cell) || this.roster.fits(cell));
  }

  /** Whether a sentence or a lone word has the first name, with its capital, of someone other than the row's owner. */
  hasFirstName(cell: string, row?: Row): boolean {
    // Several words that all have capitals are the name of someone else, such as a parent.
    if (/\s\S{3}/.test(cell) && !/(?:^|\s)\p{Ll}/u.test(cell)) return false;
    const { roster } = this;
    const isFirstName = (word: string) =>
      roster.fitting(word).some((person) => {
        const given = roster.people[person].replace(/.*, /, '').split(' ', 1)[0];
        return fold(given) === fold(word);
      });
    const capitalised = cell.slice(0, 1000).match(/\p{Lu}[\p{L}\p{M}\d-]+/gu) ?? [];
    return capitalised.some((word) => isFirstName(word) && !this.isOwn(word, row));
  }

  private partsOf(cell: string, row?: Row): string[] {
    return this.split(cell)
      .flat()
      .filter((part) => !this.isOwn(part, row));
  }

  private isOwn(text: string, row?: Row): boolean {
    if (!row) return false;
    const { roster } = this;
    const own = roster.indexOf(nameIn(row, this.owner));
    return this.isKnown(text) ? roster.indexOf(text) === own : roster.fitting(text).includes(own);
  }

  private judge({ rows, index, role, title }: Column): boolean {
    const filled = rows
      .slice(0, SAMPLE_CELLS)
      .filter(({ cells }) => this.isKnown(cells[index]) || !meansBlank(cells[index]));
    const cells = filled.map((row) => this.partsOf(row.cells[index], row));
    const whole = cells.filter((parts) => parts.some(this.isKnown)).length;
    if (whole > 0 && (role === 'choice' || role === 'avoid')) return true;

    // Where people are numbers, a long column of a few values is a level or a flag. If they are long numbers
    // that few rows have, they are rather the few people whom many refuse.
    const values = new Set(cells.flat());
    const isMark = (value: string) =>
      !isTelling(value) && (value.length < 3 || 2 * rows.length > this.roster.people.length);
    if (title !== '' && cells.length >= 12 && values.size <= 5 && [...values].every(isMark)) return false;
    const isMeant = (part: string) => this.isKnown(part) || this.roster.fits(part);
    const meant = cells.filter((parts) => parts.some(isMeant)).length;
    if (meant > 0) return role === 'avoid' || 3 * meant >= cells.length;

    const isFew =
      role === 'avoid' || (cells.length < 4 && (role === 'choice' || values.size >= cells.length));
    const isMisspelt = (part: string) => isTelling(part) && nearest(part, this.roster.people) !== undefined;
    return isFew && this.suggestions++ < MAX_SUGGESTIONS && [...values].slice(0, 8).some(isMisspelt);
  }
}
