import { NOBODY } from '../../irving/scanner';
import type { Reading } from '../reading/reading';
import { fold } from '../text/cells';
import type { NameIndex } from '../text/name-index';
import type { Mention } from './mention';

/** Who else could be meant by a name that is, or fits, that of `person`. An interview asks rather than assumes. */
export function rivalsFor(
  { text, verb }: Mention,
  person: number,
  nameIndex: NameIndex,
  reading: Reading,
): number[] {
  const numbersOf = (names: string[]) =>
    names.map((name) => nameIndex.indexOf(name)).filter((each) => each !== NOBODY);
  const { earlierMeanings } = reading.interview ?? {};
  const meantBefore = earlierMeanings?.size ? numbersOf(earlierMeanings.get(fold(text)) ?? []) : [];
  const shortFor = () => [...nameIndex.fitting(text), ...nameIndex.nicknamed(text)];

  // "Sam" fits Sam Pike, but may be short for Samuel.
  if (!nameIndex.has(text)) return [...meantBefore, ...shortFor()];
  // That one person's "Sam" did not answer says nothing of another's, which may also be a misspelling.
  if (reading.addedPeople.has(nameIndex.people[person]))
    return [
      ...meantBefore,
      ...shortFor(),
      ...(verb === 'avoids' ? numbersOf(nameIndex.candidates(text)) : []),
    ];
  // One Sam answered without a surname. A refusal may still be of one who has a surname.
  if (verb === 'avoids' && !text.includes(' '))
    return [...meantBefore, ...shortFor().filter((each) => nameIndex.people[each].includes(' '))];
  return meantBefore;
}
