import { errorOf, type Warning, warningOf } from '../support/error';
import type { Message } from '../support/message';
import type { FileFormat, ParseOptions } from './options';

/** One file being read: the options, and the warnings so far. */
export class Reading {
  readonly options: ParseOptions;
  readonly warnings: Warning[] = [];

  constructor(options: ParseOptions) {
    this.options = { ...options };
  }

  warn(code: string, message: Message): void {
    this.warnings.push(warningOf(code, message));
  }
}

/** What one person said, with the names still as they were typed. Every shape comes down to these. */
export interface Answer {
  /** Such as "row 3". */
  where: string;
  name: string;
  ranking: (string | string[])[];
  avoid?: string[];
  /** An e-mail address or a number, which tells two people of one name apart. */
  identity?: string;
  time?: string;
  /** Where each name was mentioned, if not at `where`. */
  places?: Map<string, string>;
}

export interface Answers {
  format: FileFormat;
  answers: Answer[];
}

export const invalidFile = (message: Message) => errorOf('INVALID_FILE', message);
export const ambiguousFile = (message: Message) => errorOf('AMBIGUOUS_FILE', message);
