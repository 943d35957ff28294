import { expect, test } from 'vitest';
import { fixture, read, refusal, warningsOf, workbook } from '../helpers/files';

// Three people in a ring, encoded by Python's codecs.
test.each([
  [
    'shift_jis',
    ['山田太郎', '佐藤花子', '鈴木一郎'],
    '8e52936391be98592c8db293a189d48e710a8db293a189d48e712c97e996d888ea98590a97e996d888ea98592c8e52936391be98590a',
  ],
  ['gb18030', ['王伟', '李娜', '张敏'], 'cdf5ceb02cc0eec4c80ac0eec4c82cd5c5c3f40ad5c5c3f42ccdf5ceb00a'],
  [
    'big5',
    ['陳怡君', '林志明', '黃淑芬'],
    'b3afa9c9a7672caa4ca7d3a9fa0aaa4ca7d3a9fa2cb6c0b251aae20ab6c0b251aae22cb3afa9c9a7670a',
  ],
  [
    'euc-kr',
    ['김민준', '이서연', '박지호'],
    'b1e8b9cec1d82cc0ccbcadbfac0ac0ccbcadbfac2cb9dac1f6c8a30ab9dac1f6c8a32cb1e8b9cec1d80a',
  ],
  [
    'euc-jp',
    ['さくら', 'たろう', 'ゆうき'],
    'a4b5a4afa4e92ca4bfa4eda4a60aa4bfa4eda4a62ca4e6a4a6a4ad0aa4e6a4a6a4ad2ca4b5a4afa4e90a',
  ],
  [
    'windows-1252',
    ['Šárka', 'O’Neil', 'Chloé'],
    '8ae1726b612c4f924e65696c0a4f924e65696c2c43686c6fe90a43686c6fe92c8ae1726b610a',
  ],
  ['macintosh', ['Zoë', 'Björn', 'José'], '5a6f912c426a9a726e0a426a9a726e2c4a6f738e0a4a6f738e2c5a6f910a'],
  [
    'windows-1250',
    ['Michał', 'Bożena', 'Paweł'],
    '4d69636861b32c426fbf656e610a426fbf656e612c50617765b30a50617765b32c4d69636861b30a',
  ],
  [
    'windows-1251',
    ['Иван', 'Мария', 'Пётр'],
    'c8e2e0ed2ccce0f0e8ff0acce0f0e8ff2ccfb8f2f00acfb8f2f02cc8e2e0ed0a',
  ],
])('%s is detected, with a warning, or taken from the option', async (encoding, [a, b, c], hex) => {
  const bytes = Buffer.from(hex, 'hex');
  const expected = { [a]: [b], [b]: [c], [c]: [a] };
  expect(await read(bytes)).toEqual(expected);
  expect(await warningsOf(bytes)).toContain(encoding);
  expect(await read(bytes, { encoding })).toEqual(expected);
  expect(await warningsOf(bytes, { encoding })).toBe('');
});

test('UTF-8 with one line from elsewhere is refused at that line', async () => {
  const bytes = Buffer.concat([fixture('inputs/choices.csv'), Buffer.from('Léa,Ravi', 'latin1')]);
  expect((await refusal(bytes)).message).toMatch(/Line 8 is not valid utf-8/);
  expect((await refusal(bytes, { encoding: 'klingon' })).code).toBe('INVALID_OPTION');
});

// Python's codecs again. Node's own decoder has none of these characters.
test.each([
  [
    'cp949',
    ['김똠', '이서연', '박지훈'],
    'b1e88c632cc0ccbcadbfac0ac0ccbcadbfac2cb9dac1f6c8c60ab9dac1f6c8c62cb1e88c630a',
  ],
  [
    'big5',
    ['陳嘅明', '林志明', '黃淑芬'],
    'b3af9defa9fa2caa4ca7d3a9fa0aaa4ca7d3a9fa2cb6c0b251aae20ab6c0b251aae22cb3af9defa9fa0a',
  ],
])('the characters that %s adds to its standard are read', async (encoding, [a, b, c], hex) => {
  const bytes = Buffer.from(hex, 'hex');
  const expected = { [a]: [b], [b]: [c], [c]: [a] };
  expect(await read(bytes, { encoding })).toEqual(expected);
  expect(await read(bytes)).toEqual(expected);
});

const rows = [['Rooms'], [], ['Name', 'Choice 1'], ['Zoë', 'Bo'], ['Bo', 'Zoë']];

test('a workbook is read like its CSV export, and its rows keep their numbers', async () => {
  expect(await read(workbook({ Wishes: rows }))).toEqual({ Zoë: ['Bo'], Bo: ['Zoë'] });
  expect(
    await read(
      workbook({
        Grid: [
          ['', 'a', 'b', 'c'],
          ['a', '', 0.5, 1.5],
          ['b', 2, '', 2],
          ['c', -1],
        ],
      }),
    ),
  ).toEqual({ a: ['c', 'b'], b: [['a', 'c']], c: ['a'] });
  expect((await refusal(workbook({ Wishes: [...rows, ['Cy', 'Zoe']] }))).message).toContain('row 6');
});

test('of several sheets, the first table is read and the others are named', async () => {
  const bytes = workbook({ Help: [['Fill in the next sheet']], Spring: rows, Autumn: [['a: b'], ['b: a']] });
  expect(await warningsOf(bytes)).toMatch(/"Autumn", only "Spring"/);
  expect(await read(bytes, { sheet: 'autumn' })).toEqual({ a: ['b'], b: ['a'] });
  expect((await refusal(bytes, { sheet: 4 })).message).toContain('"Help", "Spring", "Autumn"');
});

test.each([
  ['a cut-off workbook', () => workbook({ Wishes: rows }).subarray(0, 300), /damaged/],
  ['an old workbook', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \.xls/],
  ['a picture', () => Buffer.from(`89504e470d0a1a0a00${'41'.repeat(100)}`, 'hex'), /not text/],
  ['a number', () => 7, /string or a Uint8Array/],
])('%s is refused for what it is', async (_, content, cause) => {
  expect((await refusal(content())).message).toMatch(cause);
});

const letters = (column) =>
  (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
const diagonal = (length) =>
  Array.from({ length }, (_, at) => `<row><c r="${letters(at)}${at + 1}"><v>1</v></c></row>`).join('');

function claimingToBeHuge() {
  const bytes = Buffer.from(
    workbook({ Wishes: rows }, { 'big.xml': [new Uint8Array(2 ** 20), { level: 0 }] }),
  );
  const UNPACKED_SIZE_FIELD = 24;
  bytes.writeUInt32LE(2 ** 30, bytes.lastIndexOf('PK\x01\x02') + UNPACKED_SIZE_FIELD);
  return bytes;
}

test.each([
  ['file size', () => new Uint8Array(64 * 2 ** 20 + 1)],
  ['lines', () => '\n'.repeat(2_000_001)],
  ['columns', () => `a,b${',b'.repeat(16_384)}\nb,a`],
  ['nesting', () => '['.repeat(100_000)],
  ['unpacked size', claimingToBeHuge],
  ['rows of a sheet', () => workbook({ Far: '<row r="2000001"><c><v>1</v></c></row>' })],
  ['gaps in a sheet', () => workbook({ Diagonal: diagonal(16_000) })],
])('the limit on %s holds', async (_, content) => {
  expect(await refusal(content())).toMatchObject({
    code: 'TOO_LARGE',
    message: expect.stringContaining('limit'),
  });
});
