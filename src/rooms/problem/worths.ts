import type { SharedInput } from '../../preferences/instance';
import { checkCallback } from '../../support/arguments';
import { describe } from '../../support/describe';
import { message, option } from '../../support/message';
import type { RoomRules } from './room-types';

/** What the option `worth` gives for each entry of the lists. It is called once for each wish. */
export function readWorths(
  { roster, lists, problems }: SharedInput<unknown>,
  { worth }: RoomRules<unknown>,
): Float64Array | undefined {
  checkCallback('worth', worth);
  if (worth === undefined) return undefined;
  const worths = new Float64Array(lists.start[lists.size]);
  for (let person = 0; person < lists.size; person++) {
    for (let entry = lists.start[person]; entry < lists.start[person + 1]; entry++) {
      const other = lists.other[entry];
      const value = worth(roster.people[person], roster.people[other]);
      if (Number.isFinite(value) && value > 0) worths[entry] = value;
      else {
        problems.add('INVALID_OPTION', () => {
          const wish = `the wish of ${roster.label(person)} for ${roster.label(other)}`;
          return message`${option('worth')} must be a finite number above 0, but is ${describe(value)} for ${wish}.`;
        });
      }
    }
  }
  return worths;
}
