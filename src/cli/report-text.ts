import { csvLines } from '../io/write/csv';
import type { Fit, Parameter, Report, ReportRow } from '../simulate';

function aligned(rows: (string | number | undefined)[][]): string[] {
  const cells = rows.map((row) => row.map((cell) => String(cell ?? '')));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  return cells.map((row) =>
    row
      .map((cell, column) => cell.padStart(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

export function reportTable(rows: ReportRow[]): string[] {
  return aligned([
    ['n', 'samples', 'solvable', 'p', 'std. error', 'Table 1', 'z'],
    ...rows.map(({ n, samples, solvable, p, standardError, paper, z }) => [
      n,
      samples,
      solvable,
      p.toFixed(6),
      standardError.toFixed(6),
      paper?.p,
      z?.toFixed(2),
    ]),
  ]);
}

export function reportCsv(rows: ReportRow[]): string {
  const header = [
    'n',
    'samples',
    'solvable',
    'p',
    'standardError',
    'low95',
    'high95',
    'seconds',
    'paperP',
    'paperStandardError',
    'z',
  ];
  const body = rows.map((row) => [
    row.n,
    row.samples,
    row.solvable,
    row.p,
    row.standardError,
    ...row.interval,
    row.seconds,
    row.paper?.p,
    row.paper?.standardError,
    row.z,
  ]);
  // There are only numbers, so programs need not cope with a byte-order mark.
  return csvLines([header, ...body]);
}

/** The error to two digits, and the value to the same place. */
function withError({ value, error }: Parameter): string {
  const places = Math.max(0, Math.min(12, 1 - Math.floor(Math.log10(error))));
  return `${value.toFixed(places)} ± ${error.toFixed(places)}`;
}

const goodness = ({ chiSquare, degreesOfFreedom }: Report['againstPaper']) =>
  `${chiSquare.toFixed(1)} on ${degreesOfFreedom}`;

function windowTable(model: string, fits: Fit[]): string[] {
  if (fits.length === 0) return [];
  const keys = (['a', 'delta', 'b'] as const).filter((key) => fits[0][key]);
  const rows = fits.map((fit) => [
    fit.from,
    fit.to,
    ...keys.map((key) => fit[key] && withError(fit[key])),
    goodness(fit),
  ]);
  return [
    '',
    `p = ${model}, on sliding windows:`,
    ...aligned([['from n', 'to n', ...keys, 'chi-square'], ...rows]),
  ];
}

export function reportText({
  rows,
  againstPaper,
  quarterPower: fit,
  windows,
  offsetWindows,
}: Report): string[] {
  return [
    ...reportTable(rows),
    '',
    ...(againstPaper.degreesOfFreedom > 0
      ? [`Against Table 1 of Mertens (2015): chi-square ${goodness(againstPaper)} degrees of freedom.`]
      : []),
    fit
      ? `p = a n^(-1/4) for n = ${fit.from} to ${fit.to}: a = ${withError(fit.a)} (one standard error), chi-square ${goodness(fit)}.`
      : 'Too few large even sizes to fit a n^(-1/4); --fit-from takes in smaller ones.',
    ...windowTable('a n^(-delta)', windows),
    ...windowTable('a n^(-delta) + b', offsetWindows),
  ];
}
