/** The worst possible score. As a horizon it cuts nothing off. */
export const NO_HORIZON = 1;

/** Someone runs out of people in about e^-margin of all instances, so this makes it one in 10^9. */
const MARGIN = 21;

/**
 * The score at which the skip sampler cuts off every list. Hardly anyone ends with a partner worse than
 * (ln n) / sqrt(n), so poorer proposals would only be displaced later. Below 764 people nothing is cut off.
 */
export function horizonFor(size: number, margin = MARGIN): number {
  if (size < 2) return NO_HORIZON;
  return Math.min(NO_HORIZON, (Math.log(size) + margin) / Math.sqrt(size));
}
