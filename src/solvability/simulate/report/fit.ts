import { sumOf } from '../../../support/arrays';
import { binomialError } from '../results/estimate';
import type { Measurement } from '../results/read-results';
import { leastSquares } from './least-squares';
import { CONJECTURED_DELTA } from './mertens-table';

/** A fitted number. */
export interface Parameter {
  /** The best fit. */
  value: number;
  /** One standard error, from the errors of the measurements. */
  error: number;
}

/** A fit of p_n = a n^-delta + b to the sizes `from` to `to`: by weighted least squares, or for counts by likelihood. */
export interface Fit {
  /** The smallest n used. */
  from: number;
  /** The largest n used. */
  to: number;
  /** The geometric mean of the sizes used. */
  centre: number;
  /** The prefactor. */
  a: Parameter;
  /** The exponent. Absent when it is held at 1/4. */
  delta?: Parameter;
  /** The limit. Absent when it is held at 0. */
  b?: Parameter;
  /** The weighted sum of squared residuals. */
  chiSquare: number;
  /** The number of sizes minus the number of parameters. */
  degreesOfFreedom: number;
}

/** The form of a fit of p_n. */
export type Law = 'a n^(-1/4)' | 'a n^(-delta)' | 'a n^(-delta) + b';

/** A fit that could not be made. */
export interface MissingFit {
  /** What was to be fitted. */
  law: Law;
  /** The sizes that it was to be fitted to. */
  sizes: number[];
  /** Why it was left out, for a person to read. */
  reason: string;
}

/** The search for delta goes this far each side of 0. */
const DELTA_LIMIT = 3;
const DELTA_STEP = 0.1;
const DELTA_TOLERANCE = 1e-10;

/** Refitting has converged when it changes no error by more than this share. */
const ERROR_TOLERANCE = 1e-4;
const MAX_REFITS = 20;

/**
 * Fits a law to points of rising n. It never throws.
 *
 * A count that is low by chance has a small error of its own, so weights from those errors would drag a fit down. Each
 * count's error is therefore taken at the fitted p, and the fit repeated. This converges to the maximum of the
 * binomial likelihood.
 */
export function fitPowerLaw(points: Measurement[], law: Law): Fit | MissingFit {
  let errors = points.map(ownError);
  for (let refits = 0; ; refits++) {
    const fit = fitWithErrors(points, errors, law);
    if ('reason' in fit) return fit;
    const next = points.map((point) => errorUnder(fit, point));
    const hasConverged = next.every((error, at) => Math.abs(error / errors[at] - 1) < ERROR_TOLERANCE);
    if (hasConverged || refits === MAX_REFITS) return fit;
    errors = next;
  }
}

/**
 * Each law is linear but for delta, so the other parameters have a closed form at each delta, and one search in one
 * dimension finds the best.
 */
function fitWithErrors(points: Measurement[], errors: number[], law: Law): Fit | MissingFit {
  const missing = (reason: string) => ({ law, sizes: points.map(({ n }) => n), reason });
  const hasDelta = law !== 'a n^(-1/4)';
  const hasB = law === 'a n^(-delta) + b';
  const parameters = 1 + Number(hasDelta) + Number(hasB);
  if (points.length <= parameters) return missing(`it needs at least ${parameters + 1} even sizes`);

  // We fit height * x^-delta with x = n / centre. In terms of n itself, a and delta would be strongly correlated.
  const centre = Math.exp(sumOf(points, ({ n }) => Math.log(n)) / points.length);
  const weighted = (term: (x: number, p: number) => number) =>
    points.map(({ n, p }, at) => term(n / centre, p) / errors[at]);
  const target = weighted((_, p) => p);
  const linearColumns = (delta: number) => [
    weighted((x) => x ** -delta),
    ...(hasB ? [weighted(() => 1)] : []),
  ];
  const fitAt = (delta: number) => leastSquares(linearColumns(delta), target);

  const delta = hasDelta ? bestDelta((trial) => fitAt(trial)?.chiSquare ?? Infinity) : CONJECTURED_DELTA;
  const best = delta === undefined ? undefined : fitAt(delta);
  if (delta === undefined || !best) return missing('the measurements single out no best fit');
  const [height, b] = best.coefficients;

  // The errors come from the law's derivatives at the best fit: by height, by b if there is one, and by delta.
  const byDelta = hasDelta ? [weighted((x) => -height * x ** -delta * Math.log(x))] : [];
  const tangent = leastSquares([...linearColumns(delta), ...byDelta], target);
  if (!tangent) return missing('its parameters cannot be told apart');
  const parameter = (value: number, perHeight: number, perB: number, perDelta: number): Parameter => ({
    value,
    error: tangent.errorOf([perHeight, ...(hasB ? [perB] : []), ...(hasDelta ? [perDelta] : [])]),
  });
  const exponent = parameter(delta, 0, 0, 1);
  // As delta nears 0, a and b grow without bound and cancel, so errors from derivatives would be far too small.
  if (hasB && exponent.error > Math.abs(delta))
    return missing('delta may be 0, where a and b cannot be told apart');

  const scale = centre ** delta;
  const a = parameter(height * scale, scale, 0, height * scale * Math.log(centre));
  if (hasDelta && a.error > Math.abs(a.value)) return missing('the error of a is larger than a');

  return {
    from: points[0].n,
    to: points[points.length - 1].n,
    centre,
    a,
    ...(hasDelta && { delta: exponent }),
    ...(hasB && { b: parameter(b, 0, 1, 0) }),
    chiSquare: best.chiSquare,
    degreesOfFreedom: points.length - parameters,
  };
}

/** A count of none or all has a standard error of 0, but not infinite weight. */
function ownError({ standardError, interval }: Measurement): number {
  return standardError || (interval[1] - interval[0]) / 2;
}

/** The binomial error at the fitted p. A published value keeps its own, as does a count where p is out of range. */
function errorUnder({ a, delta, b }: Fit, point: Measurement): number {
  const p = a.value * point.n ** -(delta?.value ?? CONJECTURED_DELTA) + (b?.value ?? 0);
  return point.samples && p > 0 && p < 1 ? binomialError(p, point.samples) : ownError(point);
}

/** The lowest point of a grid, refined by ternary search. Undefined if that is at the grid's edge. */
function bestDelta(chiSquareAt: (delta: number) => number): number | undefined {
  // The grid steps over 0, where the columns of a and b are the same.
  const steps = Math.round((2 * DELTA_LIMIT) / DELTA_STEP);
  const grid = Array.from({ length: steps }, (_, step) => (step + 0.5) * DELTA_STEP - DELTA_LIMIT);
  const chiSquares = grid.map(chiSquareAt);
  const lowest = chiSquares.indexOf(Math.min(...chiSquares));
  if (lowest <= 0 || lowest === steps - 1) return undefined;

  let [low, high] = [grid[lowest - 1], grid[lowest + 1]];
  while (high - low > DELTA_TOLERANCE) {
    const third = (high - low) / 3;
    if (chiSquareAt(low + third) < chiSquareAt(high - third)) high -= third;
    else low += third;
  }
  return (low + high) / 2;
}
