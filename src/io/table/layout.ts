import type { Answer } from '../reading/answer';
import type { Reading } from '../reading/reading';
import { filledIn, type Row } from '../reading/row';
import { fold, isAddress, isTimestamp } from '../text/cells';
import { Mentions } from './mentions';
import { findOwner, type Owner } from './owner-column';
import { type Column, columnNamed, hasRole, isMostly, nameIn, type Table } from './table';

interface StatedColumns {
  choices?: Column[];
  avoid?: Column[];
  value?: Column;
  group?: Column;
  /** The columns that no option names. */
  free: Column[];
}

/** A table, and which of its columns hold what. */
export interface TableLayout extends Table {
  owner: Owner;
  choices: Column[];
  avoid: Column[];
  /** The column of each answer's `identity`. */
  identity?: Column;
  time?: Column;
  stated: StatedColumns;
  mentions: Mentions;
}

export function statedColumns(table: Table, { options }: Reading): StatedColumns {
  const named = (key: `${'choice' | 'avoid' | 'ignore'}Columns` | `${'value' | 'group'}Column`) => {
    const references = options[key];
    if (references === undefined) return undefined;
    return [...new Set([references].flat().map((reference) => columnNamed(table, key, reference)))];
  };
  const choices = named('choiceColumns');
  const avoid = named('avoidColumns');
  const ignored = named('ignoreColumns');
  const value = named('valueColumn')?.[0];
  const group = named('groupColumn')?.[0];
  const taken = new Set([choices, avoid, ignored, value, group].flat());
  return { choices, avoid, value, group, free: table.columns.filter((column) => !taken.has(column)) };
}

/** A layout in which it is known whose each row is, but not yet which columns hold wishes and refusals. */
export function identifyRows(
  table: Table,
  owner: Owner,
  stated: StatedColumns,
  reading: Reading,
): TableLayout {
  const spare = stated.free.filter((column) => !owner.includes(column) && column.rows.length > 0);
  const time = spare.find((column) => isMostly(column, isTimestamp));
  const isOwnAddress = (column: Column) => !hasRole(column, 'choice', 'avoid') && isMostly(column, isAddress);
  // A form numbers its responses, so there a bare "ID" is not the person's.
  const isOwnNumber = ({ role, heading }: Column) =>
    role === 'id' &&
    !/response|^(?:#|no\.?|nr\.?|index)$/i.test(heading) &&
    !(time && fold(heading) === 'id');
  // Where the people are addresses, other addresses are whom they list.
  const address = isMostly(owner[0], isAddress) ? undefined : spare.find(isOwnAddress);
  const identity = address ?? spare.find(isOwnNumber);
  const mentions = new Mentions(table, owner, address, reading);
  return { ...table, owner, choices: [], avoid: [], identity, time, stated, mentions };
}

export function findPeople(table: Table, reading: Reading): TableLayout {
  const { nameColumn } = reading.options;
  reading.rows = table.rows;
  reading.columns = table.columns.map(({ heading }) => ({ heading, role: 'unread' }));
  const stated = statedColumns(table, reading);
  const owner =
    nameColumn === undefined ? findOwner(table, stated.free) : [columnNamed(table, 'nameColumn', nameColumn)];
  for (const { index } of owner) reading.columns[index].role = 'name';
  return identifyRows(table, owner, stated, reading);
}

/** A row's answer, before its wishes and refusals are read. */
export function emptyAnswer(row: Row, { owner, identity, time, stated }: TableLayout): Answer {
  return {
    where: `row ${row.number}`,
    row: row.number,
    name: nameIn(row, owner),
    ranking: [],
    avoid: undefined,
    identity: identity && row.cells[identity.index],
    time: time && row.cells[time.index],
    group: stated.group && row.cells[stated.group.index],
    isBare: owner.some(({ index }) => index === row.cells.length - 1) && filledIn(row).length === 1,
  };
}

/** The names in some cells of a row, without their ties. */
export const namesIn = (row: Row, columns: Column[], { mentions }: TableLayout) =>
  columns.flatMap(({ index }) => (row.cells[index] ? mentions.split(row.cells[index]).flat() : []));
