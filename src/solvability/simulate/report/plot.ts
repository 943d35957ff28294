import type { PlotOptions } from '@observablehq/plot';
import { loadPeers } from '../../../support/optional-peer';
import { isUniform } from '../read-results';
import { modelsFigure, solvabilityFigure, windowFigure } from './figures';
import type { Report } from './report';

/**
 * Draws a report as standalone SVG documents, by file name. The uniform model gives `solvability.svg`, and with enough
 * sizes `window-a.svg`, `window-delta.svg` and `window-b.svg`. Other models give `models.svg`. It needs
 * `@observablehq/plot` and `linkedom`.
 *
 * @example
 * ```ts
 * import { plotReport, reportOn, simulate } from 'stable-roommates/simulate';
 *
 * const figures = await plotReport(reportOn(await simulate({ sizes: [8, 16], samples: 1000 })));
 * console.log(Object.keys(figures));
 * // => [ 'solvability.svg' ]
 * ```
 */
export async function plotReport(report: Report): Promise<Record<string, string>> {
  const [Plot, { parseHTML }] = await loadPeers('Plotting', '@observablehq/plot linkedom', () =>
    Promise.all([import('@observablehq/plot'), import('linkedom')]),
  );
  const { rows, windows, offsetWindows } = report;
  const figures = {
    'solvability.svg': solvabilityFigure(Plot, rows.filter(isUniform)),
    'window-a.svg': windowFigure(Plot, windows, 'a'),
    'window-delta.svg': windowFigure(Plot, windows, 'delta'),
    'window-b.svg': windowFigure(Plot, offsetWindows, 'b'),
    'models.svg': modelsFigure(Plot, rows),
  };

  const { document } = parseHTML('<html></html>');
  const style = { background: 'white', color: 'black', fontSize: '13px' };
  const draw = (options: PlotOptions) => {
    const svg = Plot.plot({
      document,
      width: 680,
      height: 420,
      margin: 48,
      marginLeft: 56,
      grid: true,
      style,
      ...options,
    });
    svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
    return svg.outerHTML;
  };
  return Object.fromEntries(
    Object.entries(figures).flatMap(([name, options]) => (options ? [[name, draw(options)]] : [])),
  );
}
