import { visitXml } from './xml';

/**
 * What a cell's format says about the meaning of its number. Everything else, such as rounding and units,
 * is ignored so that scores keep their order.
 */
export interface NumberFormat {
  isDate: boolean;
  /** The digits that a format such as `00000` pads to, as for student numbers. Otherwise 0. */
  digits: number;
}

/** The ranges of built-in formats that are dates or times (ECMA-376 part 1, 18.8.30), the Asian and Thai included. */
// biome-ignore format: the ranges are read as one row
const BUILT_IN_DATES = [[14, 22], [27, 36], [45, 47], [50, 58], [71, 81]];
const MILLISECONDS_A_DAY = 86_400_000;

/** The format of each style, by the number that cells refer to it by. */
export function readNumberFormats(styles: Uint8Array): NumberFormat[] {
  const codes = new Map<number, string>();
  const formats: NumberFormat[] = [];
  // Other lists, of named and conditional styles, have the same elements in them.
  let list: string | undefined;
  visitXml(styles, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId);
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      else if (name === 'numFmt' && list === 'numFmts') codes.set(id, formatCode);
      else if (name === 'xf' && list === 'cellXfs') formats.push(formatOf(id, codes.get(id)));
    },
    close(name) {
      if (name === list) list = undefined;
    },
  });
  return formats;
}

function formatOf(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) {
    return { isDate: BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to), digits: 0 };
  }
  // A format has at most 255 characters. Quoted, escaped and bracketed parts are labels, colours and locales.
  const symbols = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, '');
  return { isDate: /[dmyhs]/i.test(symbols), digits: /^0{2,}(?=;|$)/.exec(symbols)?.[0].length ?? 0 };
}

/** A date is stored as days since the end of 1899 or, in workbooks from old Macs, since 1904. */
export function dateText(days: number, countsFrom1904: boolean): string {
  const origin = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return new Date(origin + Math.round(days * MILLISECONDS_A_DAY)).toJSON() ?? String(days);
}
