import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parsePreferences } from '../../src/io';
import { read, refusal, workbook } from '../helpers/files';

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const rows = (...all) =>
  all
    .map((cells) => `<row>${cells.map((cell) => (cell[0] === '<' ? cell : text(cell))).join('')}</row>`)
    .join('');
/** Style 0 has no format, and style k has the kth of these. */
const styles = (...codes) => ({
  'xl/styles.xml': strToU8(
    `<styleSheet><numFmts>${codes.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>`).join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>${codes.map((_, at) => `<xf numFmtId="${164 + at}"/>`).join('')}</cellXfs></styleSheet>`,
  ),
});
function withIndex(bytes, from, to) {
  const parts = unzipSync(bytes);
  return zipSync({
    ...parts,
    'xl/workbook.xml': strToU8(strFromU8(parts['xl/workbook.xml']).replace(from, to)),
  });
}

const HEADER = ['Name', 'Choice 1'];
const PAIR = [HEADER, ['Ann', 'Bo'], ['Bo', 'Ann']];
const PAIRED = { Ann: ['Bo'], Bo: ['Ann'] };

test('the last cell of the largest sheet is no burden', async () => {
  const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
  expect(await read(workbook({ Wishes: rows(...PAIR) + far }))).toEqual(PAIRED);
});

test('runs of text are joined, entities are decoded, and pronunciations are left out', async () => {
  const strings = `<x:sst xmlns:x="x"><x:si><x:r><x:t xml:space="preserve">𠮷田 </x:t></x:r><x:r><x:t>花</x:t></x:r><x:rPh><x:t>ヨシダ</x:t></x:rPh></x:si><x:si><x:t>O&apos;Neil_x000D_</x:t></x:si></x:sst>`;
  const shared = (index) => `<c t="s"><v>${index}</v></c>`;
  const sheet = rows(HEADER, [shared(0), shared(1)], [shared(1), '&#x20BB7;田 花']);
  expect(await read(workbook({ Wishes: sheet }, { 'xl/sharedStrings.xml': strToU8(strings) }))).toEqual({
    '𠮷田 花': ["O'Neil"],
    "O'Neil": ['𠮷田 花'],
  });
  expect((await refusal(workbook({ Wishes: sheet }))).message).toContain('damaged');
});

test('a number that is shown with leading zeros is one person, with the format or without', async () => {
  const sheet = rows(HEADER, [number(7, 1), number(12)], [number(12, 1), '007']);
  expect(await read(workbook({ Wishes: sheet }, styles('000')))).toEqual({ '007': ['012'], '012': ['007'] });
});

test('scores keep the digits that their format hides, and a unit is no date', async () => {
  const sheet = rows(
    ['', 'Ann', 'Bo', 'Cy'],
    ['Ann', '', number(1.24, 1), number(1.21, 1)],
    ['Bo', number(0.5, 2), '', number(30.125, 2)],
    ['Cy', number(2), number(10)],
  );
  expect(await read(workbook({ Scores: sheet }, styles('0.0', '[Red]0 "days"')))).toEqual({
    Ann: ['Bo', 'Cy'],
    Bo: ['Cy', 'Ann'],
    Cy: ['Bo', 'Ann'],
  });
});

test('stored dates say which of two answers is the later', async () => {
  const sheet = rows(
    ['Timestamp', 'Email', ...HEADER],
    [number(46000.75, 1), 'ann@example.org', 'Ann', 'Cy'],
    [number(46000.25, 1), 'ann@example.org', 'Ann', 'Bo'],
    [number(46001.5, 1), 'bo@example.org', 'Bo', 'Ann'],
    [number(46002.5, 1), 'cy@example.org', 'Cy', 'Bo'],
  );
  expect((await read(workbook({ Form: sheet }, styles('m/d/yyyy h:mm:ss')))).Ann).toEqual(['Cy']);
});

test.each([
  ['an error value', '<c t="e"><f>X1</f><v>#N/A</v></c>'],
  ['a formula without its value', '<c><f>X1</f><v></v></c>'],
])('%s among the wishes is a doubt that names its cell', async (_, cell) => {
  const bytes = workbook({ Wishes: rows(...PAIR, ['Cy', cell]) });
  expect(await refusal(bytes, { strict: true })).toMatchObject({
    code: 'AMBIGUOUS_FILE',
    message: expect.stringContaining('B4'),
  });
});

test('a formula that gives empty text is an empty cell', async () => {
  const bytes = workbook({ Wishes: rows(...PAIR, ['Cy', '<c t="str"><f>X1</f><v></v></c>']) });
  expect(await read(bytes, { strict: true })).toEqual({ ...PAIRED, Cy: [] });
});

test('a second table is a doubt, which choosing a sheet settles', async () => {
  const bytes = workbook({ Girls: PAIR, Boys: [HEADER, ['Cy', 'Di'], ['Di', 'Cy']] });
  expect((await refusal(bytes, { strict: true })).message).toContain('"Boys"');
  expect(await read(bytes, { strict: true, sheet: 'Girls' })).toEqual(PAIRED);
});

test('a hidden sheet is read only when it is asked for', async () => {
  const old = [HEADER, ['Cy', 'Di'], ['Di', 'Cy']];
  const hide = (bytes) => withIndex(bytes, 'name="Old"', 'name="Old" state="veryHidden"');
  const both = hide(workbook({ Old: old, New: PAIR }));
  expect((await parsePreferences(both, { strict: true })).reading.sheet).toBe('New');
  expect(await read(both, { sheet: 'Old' })).toEqual({ Cy: ['Di'], Di: ['Cy'] });
  expect((await refusal(hide(workbook({ Old: old })))).message).toContain('hidden sheets: "Old"');
});

test('a sheet that is cut short is refused, not read in part', async () => {
  expect((await refusal(workbook({ Wishes: `${rows(...PAIR)}<row><c>` }))).message).toContain('damaged');
});
