import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePreferences } from '../../src/io';
import { inspectFile } from '../../src/io/inspect/inspect-file';
import { withSettings } from '../../src/io/reading/questions';
import { shareOf } from '../helpers/instances';

// Words of no language, so that only the accounting can get these files right.
const HEADINGS = ['Zorblat', 'Kwimp', 'Vashtu', 'Glorn', 'Thrip', 'Yulbex', 'Oxmar'];
const GIVEN = ['Asta', 'Bram', 'Cleo', 'Dov', 'Eino', 'Fay', 'Gus', 'Hedy', 'Ivo', 'Juno', 'Kai', 'Lotte'];
const FAMILY = [
  'Lind',
  'Okoro',
  'Voss',
  'Pike',
  'Marsh',
  'de la Cruz',
  'Ng',
  'Roy',
  'Abt',
  'Ruiz',
  'Sato',
  'Weil',
];
const FILLERS = {
  time: (x) => `2026-09-02 10:${10 + x}`,
  address: (x) => `p${x}@example.org`,
  flag: (x) => String(x % 2),
  label: (x) => ['north', 'south'][x % 2],
};

/** A class whose file has wishes and, unless it is clean, perhaps refusals, a namesake and a row set apart. */
const classes = (isClean) =>
  fc.integer({ min: 6, max: 12 }).chain((n) => {
    const others = (most) => fc.uniqueArray(fc.integer({ min: 1, max: n - 1 }), { maxLength: most });
    const untidy = (arbitrary) => (isClean ? fc.constant(false) : arbitrary);
    return fc.record({
      // Each person's wishes and refusals, as steps from them round the class.
      steps: fc.array(fc.tuple(others(3), others(2)), { minLength: n, maxLength: n }),
      headings: fc.shuffledSubarray(HEADINGS, { minLength: HEADINGS.length }),
      before: fc.shuffledSubarray(['time', 'address']),
      after: fc.shuffledSubarray(['flag', 'label']),
      names: fc.constantFrom('given', 'whole', 'short'),
      inOneCell: fc.boolean(),
      delimiter: fc.constantFrom(',', ';', '\t'),
      refusals: untidy(fc.constantFrom(false, 'first', 'last')),
      namesake: untidy(fc.boolean()),
      apart: untidy(fc.boolean()),
    });
  });

function fileOf({ steps, headings, before, after, names, inOneCell, delimiter, refusals, namesake, apart }) {
  const n = steps.length;
  const whole = (x) => (names === 'given' ? GIVEN[x] : `${GIVEN[x]} ${FAMILY[x]}`);
  const written = (x) => (names === 'whole' ? whole(x) : GIVEN[x]);
  // The first four list each other, so that the file has some wishes.
  const wishes = steps.map(([some], x) =>
    [...new Set(x < 4 ? [1, ...some] : some)].slice(0, 3).map((step) => (x + step) % n),
  );
  const refused = steps.map(([, some], x) => (refusals ? some.map((step) => (x + step) % n) : []));

  const words = [...headings];
  const filler = (kind) => [[words.pop(), FILLERS[kind]]];
  const ofPeople = (lists, width) => {
    const word = words.pop();
    if (inOneCell) return [[word, (x) => lists[x].map(written).join(', ')]];
    return Array.from({ length: width }, (_, at) => [
      `${word} ${at + 1}`,
      (x) => lists[x].map(written)[at] ?? '',
    ]);
  };
  const [wishColumns, refusalColumns] = [ofPeople(wishes, 3), refusals ? ofPeople(refused, 2) : []];
  const columns = [
    ...before.flatMap(filler),
    [words.pop(), whole],
    ...(refusals === 'first' ? [...refusalColumns, ...wishColumns] : [...wishColumns, ...refusalColumns]),
    ...after.flatMap(filler),
  ];
  const rowOf = (x, own = x) => columns.map(([, cellOf]) => (cellOf === whole ? whole(own) : cellOf(x)));
  const rows = [columns.map(([heading]) => heading), ...steps.map((_, x) => rowOf(x))];
  const hasNamesake = namesake && !before.includes('address') && String(wishes[0]) !== String(wishes[2]);
  if (hasNamesake) rows.push(rowOf(2, 0));
  if (apart)
    rows.push(
      [],
      columns.map(([, cellOf]) => (cellOf === whole ? 'Mina' : '')),
    );
  const quoted = (cell) => (cell.includes(',') ? `"${cell}"` : cell);
  const pairs = refused.flatMap((list, x) => list.map((y) => [whole(x), whole(y)].sort().join()));
  return {
    text: rows.map((row) => row.map(quoted).join(delimiter)).join('\n'),
    preferences: new Map([
      ...wishes.map((list, x) => [whole(x), list.map(whole)]),
      ...(apart ? [['Mina', []]] : []),
    ]),
    keepApart: [...new Set(pairs)].sort(),
    refusalHeadings: refusalColumns.map(([heading]) => heading),
    hasNamesake,
  };
}

const meaningOf = ({ preferences, keepApart }) => ({
  preferences,
  keepApart: keepApart.map((pair) => [pair].flat().sort().join()).sort(),
});
const check = (arbitrary, property) =>
  fc.assert(fc.asyncProperty(arbitrary.map(fileOf), property), { seed: 1, numRuns: shareOf(200) });

test('a clean file is read under strict, whatever the language of its headings', () =>
  check(classes(true), async (file) => {
    expect(meaningOf(await parsePreferences(file.text, { strict: true }))).toEqual(meaningOf(file));
  }));

test('a file that passes under strict has lost no person, wish or refusal', async () => {
  let passed = 0;
  await check(classes(false), async (file) => {
    const parsed = await parsePreferences(file.text, { strict: true }).catch((error) => {
      // A namesake may list the other by a first name that then fits nobody else.
      const codes = ['AMBIGUOUS_FILE', ...(file.hasNamesake ? ['UNKNOWN_PERSON'] : [])];
      expect(codes, error.message).toContain(error.code);
    });
    if (!parsed) return;
    passed++;
    expect(file.hasNamesake).toBe(false);
    expect(meaningOf(parsed)).toEqual(meaningOf(file));
  });
  expect(passed).toBeGreaterThan(shareOf(12));
});

test('true replies to the questions lead to the right reading', () =>
  check(
    classes(false).filter(({ namesake }) => !namesake),
    async (file) => {
      let inspection = await inspectFile(file.text);
      for (let asked = 0; inspection.questions.length > 0; asked++) {
        expect(asked).toBeLessThan(4);
        const [{ columns, replies }] = inspection.questions;
        const isRefusals = file.refusalHeadings.includes(inspection.columns[columns?.[0] - 1]?.heading);
        const truth = isRefusals ? /keep apart/ : /share with|is a person/;
        const { options } = replies.find(({ label }) => truth.test(label));
        inspection = await inspectFile(file.text, withSettings(inspection.options, options));
      }
      expect(meaningOf(inspection.parsed)).toEqual(meaningOf(file));
    },
  ));
