import { describe } from '../../support/describe';
import { advice, type Message, message, option, settings } from '../../support/message';
import type { ParseOptions } from './options';

/** Something that only the file's owner knows. Neither the text nor a label names an option. */
export interface FileQuestion {
  /** Such as `Who is "Amra", in row 4?` */
  text: string;
  replies: Reply[];
  /** The rows that it is about, by their numbers from 1. */
  rows?: number[];
  /** The columns that it is about, by their numbers from 1. */
  columns?: number[];
  /** Set if it asks who is meant by a name. The answer may then be anyone, and not only one of the replies. */
  name?: NameInQuestion;
  /** People who answered, but are not on the roster. A UI may offer to add them. */
  strangers?: string[];
}

/** A name as someone wrote it. */
export interface NameInQuestion {
  text: string;
  /** `'own'` is the name under which someone answered. `'withdrawn'` is a refusal that their latest answer lacks. */
  role: 'wish' | 'refusal' | 'withdrawn' | 'own';
  writer: string;
  /** The people who could be meant. */
  candidates: string[];
  /** Whether it is a wish, and a nickname or a misspelling of the one candidate's name. */
  isLikely?: boolean;
  /** The key of `aliases` that says who is meant. */
  aliasKey: string;
}

/** One way to settle a question. */
export interface Reply {
  /** A short statement that starts with an ordinary word, such as "It is a note", so that it can follow "If". */
  label: string;
  /** The settings to add, by `withSettings`. */
  options: ParseOptions;
}

export const leaveOut = (row: number): Reply => ({
  label: 'It can be left out',
  options: { ignoreRows: [row] },
});

export const personOrNote = (text: string, number: number): FileQuestion => ({
  text,
  replies: [leaveOut(number), { label: 'It is a person', options: { personRows: [number] } }],
  rows: [number],
});

/** Added settings replace the options of the same name, but extend those that collect an entry for each question. */
export function withSettings(options: ParseOptions, added: ParseOptions): ParseOptions {
  const merged = { ...options, ...added };
  for (const key of ['aliases', 'groupOf'] as const)
    if (added[key]) merged[key] = { ...options[key], ...added[key] };
  for (const key of ['ignoreRows', 'personRows', 'rosterIgnoreRows', 'rosterPersonRows'] as const)
    if (added[key]) merged[key] = [...(options[key] ?? []), ...added[key]];
  if (added.ignoreColumns) merged.ignoreColumns = [...(options.ignoreColumns ?? []), ...added.ignoreColumns];
  return merged;
}

/** A sentence of advice for each reply. It is made from the reply's own settings, so the two cannot disagree. */
export const adviceOn = (replies: Reply[]): Message =>
  replies.map(({ label, options }) => adviceFor(label, options));

/** Gives "If it is a note, set …" for the label "It is a note". */
export function adviceFor(label: string, options: ParseOptions): Message {
  const stated = Object.entries(options);
  const words = stated.map(([name, value], at) => [at > 0 ? ', and ' : '', settingOf(name, value)]);
  const condition = label[0].toLowerCase() + label.slice(1);
  return advice` If ${condition}, set ${settings({ ...options }, words)}.`;
}

function settingOf(name: string, value: unknown): Message {
  if (name === 'aliases' || name === 'groupOf') {
    const meanings = Object.entries(value as object).map(
      ([written, meant]) => `for ${describe(written)} to ${describe(meant)}`,
    );
    return message`${option(name)} ${meanings.join(', ')}`;
  }
  if (Array.isArray(value) && value.length === 0) return message`${option(name)} to []`;
  const isKeyword = typeof value === 'string' && !/Column|sheet/.test(name);
  return message`${option(name)} to ${isKeyword ? `'${value}'` : [value].flat().map(describe).join(', ')}`;
}
