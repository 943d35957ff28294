import { RoommatesError } from '../../support/error';
import { openFile } from '../bytes/open-file';
import { Reading } from '../reading/reading';
import { OUR_PERSON, OUR_RANK } from '../results/result-cells';
import { parseCsv } from '../table/parse-csv';
import { WISHES_SHEET } from '../table/sheets-sought';

/** Whether a file has the headings of the rooms or pairs that we write. "Person 1, Person 2" alone could be wishes. */
export async function isOurResult(content: string | Uint8Array): Promise<boolean> {
  try {
    const { text, delimiter } = await openFile(content, WISHES_SHEET, new Reading({}));
    const headings = parseCsv(text.split('\n', 2).join('\n'), delimiter)[0]?.cells ?? [];
    const others = headings.filter((cell) => !OUR_PERSON.test(cell));
    const isOurs = (cell: string) => cell === 'Room' || OUR_RANK.test(cell);
    return others.length > 0 && others.length < headings.length && others.every(isOurs);
  } catch (error) {
    // Whoever reads the file says what is wrong with it.
    if (error instanceof RoommatesError) return false;
    throw error;
  }
}
