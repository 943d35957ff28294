import { describe } from '../../support/describe';
import { JsonObject } from '../bytes/parse-json';
import type { Reading } from '../reading/reading';

/** A key that is not read, and holds names, may hold refusals. */
export function accountForKeys(
  unread: [string, unknown][],
  isName: (text: string) => boolean,
  reading: Reading,
): void {
  const holdsNames = (value: unknown): boolean => {
    if (value instanceof JsonObject) return value.entries.some(holdsNames);
    return Array.isArray(value) ? value.some(holdsNames) : isName(String(value));
  };
  for (const [key, value] of unread.filter(([each]) => !reading.options.ignoreColumns?.includes(each))) {
    const guess = `The key ${describe(key)} is not read`;
    if (typeof value !== 'object' || !holdsNames(value)) reading.warn('COLUMNS_IGNORED', `${guess}.`);
    else {
      const found = `${guess}, though it holds names.`;
      const replies = [{ label: 'It can be left out', options: { ignoreColumns: [key] } }];
      reading.doubt('COLUMNS_IGNORED', `${found} Refusals belong under "keepApart", as pairs.`, {
        text: `${found} Can it be left out?`,
        replies,
      });
    }
  }
}

/** The key of `{ "preferences": … }`, unless it is the name of a person with an ordinary list. */
export function wrappedKey({ entries }: JsonObject): string | undefined {
  const isGroup = (value: unknown) =>
    value instanceof JsonObject || (Array.isArray(value) && value.every((item) => typeof item === 'object'));
  return entries.find(
    ([key, value]) => /^(?:preferences|prefs|rankings|people|data|responses)$/i.test(key) && isGroup(value),
  )?.[0];
}
