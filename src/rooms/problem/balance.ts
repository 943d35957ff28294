import { type Groups, readGroups } from '../../preferences/groups';
import type { SharedInput } from '../../preferences/instance';
import { describe } from '../../support/describe';
import { type Warning, warningOf } from '../../support/error';
import { message, option } from '../../support/message';

/** More different numbers than this are likely to be marks or measurements, and not levels or years. */
const MAX_LEVELS = 12;
const NUMBER = /^[-+−]?\d*[.,]?\d+ ?%?$/;

/** Reads the option `balance`. Each of its entries has the form of `groups`. */
export function readBalance(shared: SharedInput<unknown>, entries: unknown, skipUnknown: boolean): Groups[] {
  const { roster, problems, warnings } = shared;
  const isLabels = (entry: unknown) => typeof entry === 'object' && entry !== null;
  if (!Array.isArray(entries) || !Array.from(entries).every(isLabels)) {
    const must = 'be an array whose entries each give everyone a label, such as [genders]';
    problems.addInvalid('balance', '', must, entries);
    return [];
  }
  const balance = entries.map((entry, at) =>
    readGroups(entry, roster, problems, skipUnknown, `balance[${at}]`),
  );
  warnings.push(...balance.flatMap(warnOfManyLabels));
  return balance;
}

function warnOfManyLabels({ groupOf, labels }: Groups): Warning[] {
  const areAllDifferent = labels.length === groupOf.length && labels.length > 2;
  const areMany = labels.length > MAX_LEVELS || (labels.length > 4 && 2 * labels.length > groupOf.length);
  const examples = labels.slice(0, 2).map(describe).join(' and ');
  if ((areAllDifferent || areMany) && labels.every((label) => NUMBER.test(label))) {
    const parts = message`${option('balance')} balances labels, not averages: each of the ${labels.length} different numbers, such as ${examples}, is a label of its own. To spread them evenly, replace them with a few bands, such as low, middle and high.`;
    return [warningOf('MANY_LABELS', parts)];
  }
  if (!areAllDifferent) return [];
  const parts = message`Everyone has a different label, such as ${examples}, so ${option('balance')} has nothing to spread.`;
  return [warningOf('MANY_LABELS', parts)];
}
