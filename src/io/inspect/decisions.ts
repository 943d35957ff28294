import type { ColumnReading, ParseOptions } from '../reading/options';
import type { FileQuestion, NameInQuestion, Reply } from '../reading/questions';
import { fold } from '../text/cells';
import { isTimestamp } from '../text/times';
import type { ColumnRole, Inspection } from './inspect-file';

/*
 * What the owner of a file has decided about it. A decision never holds a row's number, and a column's only if it has
 * no heading, so that it still applies to a newer export of the same form. Decisions are part of the page's saved work,
 * so their fields may not change.
 */

export type Decision = (NameDecision | ReplyDecision | RoleDecision | MenuDecision) & {
  /** The decision as a sentence. */
  summary: string;
};

/** Who is meant by a name. */
export interface NameDecision extends Pick<NameInQuestion, 'text' | 'role' | 'candidates'> {
  kind: 'name';
  /** Without one, it holds for everyone who wrote this. */
  writer?: string;
  /** A person, or `''` for nobody. The text itself is someone who did not answer. */
  meant: string;
}

/** The reply to any other question. */
interface ReplyDecision {
  kind: 'reply';
  /** The reply's options, with each row given by its cells, and each column by its heading. */
  settings: Record<string, unknown>;
}

/** What a column holds. */
interface RoleDecision {
  kind: 'role';
  column: string | number;
  role: ColumnRole;
}

/** A choice that holds for the whole file. */
export interface MenuDecision {
  kind: 'menu';
  options: Pick<ParseOptions, 'sheet' | 'inCell' | 'cells'>;
}

/** A column's heading if that is unique, or else its number from 1. */
export function referenceOf(columns: ColumnReading[], number: number): string | number {
  const heading = columns[number - 1]?.heading;
  return heading && columns.filter((each) => each.heading === heading).length === 1 ? heading : number;
}

/** What a row says. Its time is left out, since a spreadsheet may rewrite that. */
const contentOf = (cells: string[]) => cells.filter((cell) => cell !== '' && !isTimestamp(cell)).join(' | ');

/** A reply's options, in the form that a decision keeps. */
export function settingsOf({ options }: Reply, inspection: Inspection): ReplyDecision['settings'] {
  const lasting = (option: string, value: unknown): unknown => {
    if (Array.isArray(value)) {
      const items = value.map((item) => lasting(option, item));
      // Rows may come in another order, but the order of columns is that of the wishes.
      return option.endsWith('Rows') ? items.sort() : items;
    }
    if (typeof value !== 'number') return value;
    const isInRoster = option.startsWith('roster');
    if (option.endsWith('Rows')) return contentOf(inspection.cellsOfRow(value, isInRoster));
    if (!option.includes('Column')) return value;
    return referenceOf(isInRoster ? inspection.rosterColumns : inspection.columns, value);
  };
  return Object.fromEntries(
    Object.entries(options).map(([option, value]) => [option, lasting(option, value)]),
  );
}

/** Two people may answer under one short name, so only their rows tell them apart. */
export const writerOf = ({ name, rows = [] }: NameQuestion, inspection: Inspection) =>
  name.role === 'own' ? contentOf(inspection.cellsOfRow(rows[0], false)) : name.writer;

export type NameQuestion = FileQuestion & { name: NameInQuestion };
export const isAboutName = (question: FileQuestion): question is NameQuestion => question.name !== undefined;

/** Whether one answer may serve everyone who wrote this name. A refusal is always asked by itself. */
export const isShared = ({ role, candidates }: NameInQuestion) =>
  (role === 'wish' || role === 'own') && candidates.length < 2;

/** Who is meant by the name in a question, according to one of its replies. */
export const meantBy = ({ options }: Reply, { aliasKey }: NameInQuestion) => options.aliases?.[aliasKey];

/** Whether a decision answers a question. It does not once someone else could be meant, or the person has gone. */
export function answersName(decision: NameDecision, question: NameQuestion, inspection: Inspection): boolean {
  const { name, replies } = question;
  const { text, role, writer, candidates, meant } = decision;
  if (role !== name.role || fold(text) !== fold(name.text)) return false;
  if (writer === undefined ? !isShared(name) : writer !== writerOf(question, inspection)) return false;
  if (!name.candidates.every((person) => person === meant || candidates.includes(person))) return false;
  const isOffered = replies.some((reply) => fold(meantBy(reply, name) ?? ' ') === fold(meant));
  return meant === '' || isOffered || inspection.people.includes(meant);
}

/** Whether a decision is this reply. */
export const isReply = ({ settings }: ReplyDecision, reply: Reply, inspection: Inspection) =>
  JSON.stringify(settings) === JSON.stringify(settingsOf(reply, inspection));
