import { messageOf, RoommatesError, type Warning } from '../../support/error';
import { type Message, messagePartsOf, spell } from '../../support/message';

/** What the page calls the options that a message may name outside its advice. */
const CONTROLS: Record<string, string> = {
  keepApart: '“Keep apart”',
  keepTogether: '“Keep together”',
  place: 'a pin',
  history: '“Earlier rounds”',
  rooms: 'the rooms',
  groups: 'the groups',
  groupColumn: 'the column of groups',
  nameColumn: 'the column of names',
  choiceColumns: 'the columns of wishes',
  avoidColumns: 'the columns of refusals',
  valueColumn: 'the column of ranks or scores',
  timeLimit: 'the search time',
};

/** A message as the page shows it: options are named as on the screen, and advice on setting them is left out. */
export const spellForPage = (parts: Message): string =>
  spell(parts, { option: (name) => CONTROLS[name] ?? `the ${inWords(name)}`, omitAdvice: true }).trim();

const inWords = (name: string) => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

export const errorText = (error: unknown): string =>
  error instanceof RoommatesError
    ? spellForPage(messagePartsOf(error))
    : `Something went wrong in this page, and your file is not the cause: ${messageOf(error)}`;

export const warningTexts = (warnings: Warning[]): string[] => [
  ...new Set(warnings.map((warning) => spellForPage(messagePartsOf(warning)))),
];
