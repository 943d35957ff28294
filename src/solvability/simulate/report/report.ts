import { checkInteger, checkKeys, invalidOption } from '../../../support/arguments';
import { sumOf } from '../../../support/arrays';
import { binomialError } from '../results/estimate';
import { byModelAndSize, isUniform, type Measurement } from '../results/read-results';
import { type Fit, fitPowerLaw, type Law, type MissingFit } from './fit';
import { MERTENS_TABLE, PAPER_FIT } from './mertens-table';

const PAPER_WINDOW = 10;
/** One more size than the largest law has parameters. */
const MIN_WINDOW = 4;

/** Options of {@link reportOn}. */
export interface ReportOptions {
  /** The smallest n in the fit of a n^(-1/4). Default: 32,768, as in the paper. */
  fitFrom?: number;
  /** How many consecutive sizes each window fit takes. Default: 10, as in the paper. */
  window?: number;
}

/** A measurement beside the paper's. */
export interface ReportRow extends Measurement {
  /** Table 1 of Mertens (2015), where it has this n and the model is uniform. */
  paper?: {
    /** The published value. */
    p: number;
    /** Half the published half-width. */
    standardError: number;
  };
  /** The difference from the paper, in combined standard errors. */
  z?: number;
}

/**
 * Measurements, compared and fitted as in the paper. Only the uniform model is compared and fitted, and fits use even
 * sizes only, since odd ones follow another law.
 */
export interface Report {
  /** The uniform model first, and each model by rising n. */
  rows: ReportRow[];
  /** The agreement with Table 1. */
  againstPaper: {
    /** The sum of z squared. */
    chiSquare: number;
    /** How many sizes were compared. */
    degreesOfFreedom: number;
  };
  /** a n^(-1/4). Absent with fewer than two sizes from `fitFrom` on. */
  quarterPower?: Fit;
  /** a n^(-delta), on each window that determines both. */
  windows: Fit[];
  /** a n^(-delta) + b, on each window that determines all three. */
  offsetWindows: Fit[];
  /** The fits that were left out, with their reasons. Absent if there are none. */
  missingFits?: MissingFit[];
}

/**
 * Compares measurements of p_n with the paper's Table 1, and makes its fits.
 *
 * @example
 * ```ts
 * import { reportOn, simulate } from 'stable-roommates/simulate';
 *
 * const { rows, againstPaper } = reportOn(await simulate({ sizes: [8, 10], samples: 1000, seed: 1 }));
 * console.log(rows[0].paper?.p, againstPaper.degreesOfFreedom);
 * // => 0.910048 2
 * ```
 */
export function reportOn(measurements: readonly Measurement[], options: ReportOptions = {}): Report {
  if (!Array.isArray(measurements))
    throw invalidOption('measurements', 'an array, such as readResults(files).measurements', measurements);
  checkKeys('options', options, ['fitFrom', 'window']);
  const fitFrom = checkInteger('fitFrom', options.fitFrom ?? PAPER_FIT.from, 0);
  const width = checkInteger('window', options.window ?? PAPER_WINDOW, MIN_WINDOW);
  const rows = measurements.toSorted(byModelAndSize).map(besidePaper);
  const zScores = rows.flatMap(({ z }) => z ?? []);
  const even = rows.filter(isUniform).filter(({ n }) => n > 0 && n % 2 === 0);
  const windows = even.slice(width - 1).map((_, from) => even.slice(from, from + width));

  const missingFits: MissingFit[] = [];
  const fitEach = (sets: Measurement[][], law: Law): Fit[] =>
    sets.flatMap((points) => {
      const fit = fitPowerLaw(points, law);
      if (!('reason' in fit)) return fit;
      missingFits.push(fit);
      return [];
    });
  return {
    rows,
    againstPaper: { chiSquare: sumOf(zScores, (z) => z * z), degreesOfFreedom: zScores.length },
    quarterPower: fitEach([even.filter(({ n }) => n >= fitFrom)], 'a n^(-1/4)')[0],
    windows: fitEach(windows, 'a n^(-delta)'),
    offsetWindows: fitEach(windows, 'a n^(-delta) + b'),
    ...(missingFits.length > 0 && { missingFits }),
  };
}

function besidePaper(measurement: Measurement): ReportRow {
  const published = MERTENS_TABLE.find(([n]) => n === measurement.n);
  if (!published || !isUniform(measurement)) return measurement;
  const [, p, halfWidth] = published;
  // Our error is taken at the paper's p, so that a few samples that all agree do not give an infinite z.
  const ours = measurement.samples ? binomialError(p, measurement.samples) : measurement.standardError;
  return {
    ...measurement,
    paper: { p, standardError: halfWidth / 2 },
    z: (measurement.p - p) / Math.hypot(ours, halfWidth / 2),
  };
}
