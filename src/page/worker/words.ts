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
  timeLimit: 'the time for the search',
};

/** A message as the page shows it: with no advice, since the page has controls, and no option's name. */
export const spellForPage = (parts: Message): string =>
  spell(parts, { option: (name) => CONTROLS[name] ?? `the ${inWords(name)}`, omitAdvice: true }).trim();

const inWords = (name: string) => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

export const wordsOfError = (error: unknown): string =>
  error instanceof RoommatesError
    ? spellForPage(messagePartsOf(error))
    : `This is a fault of the page, not of your file: ${messageOf(error)}`;

export const wordsOfWarnings = (warnings: Warning[]): string[] => [
  ...new Set(warnings.map((warning) => spellForPage(messagePartsOf(warning)))),
];
