import { invalidOption } from '../../support/arguments';
import { describe } from '../../support/describe';
import { advice, option } from '../../support/message';
import { invalidFile, type Reading } from '../reading/reading';
import { guessEncoding } from './guess-encoding';
import { decodeLoosely, encodingCalled, tryDecoding } from './text-decoder';

const MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };
/** Names that Windows and Python use, which TextDecoder does not know. */
const ALIASES: Record<string, string> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
  'latin-1': 'latin1',
  macroman: 'macintosh',
};

export function decode(bytes: Uint8Array, reading: Reading): string {
  const marked = Object.entries(MARKS).find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  const stated = encodingLabel(reading.options.encoding);
  const certain = marked ?? stated ?? unmarkedUtf16(bytes);
  const text = tryDecoding(bytes, certain ?? 'utf-8');
  if (text !== undefined) {
    reading.encoding = certain ?? 'utf-8';
    return text;
  }

  const guess = certain || isDamagedUtf8(bytes) ? undefined : guessEncoding(bytes);
  const guessed = guess && tryDecoding(bytes, guess);
  if (!guessed) {
    const encoding = certain ?? guess ?? 'utf-8';
    const line = decodeLoosely(bytes, encoding)
      .split('\ufffd', 1)[0]
      .split(/\r\n?|\n/).length;
    throw invalidFile([
      `Line ${line} is not valid ${encoding} text. Save the file as UTF-8`,
      advice`, or set ${option('encoding')}`,
      '.',
    ]);
  }
  reading.encoding = guess;
  const sample = /[\p{L} ]{0,12}[^\0-\x7f][\p{L} ]{0,12}/u.exec(guessed)?.[0].trim();
  reading.warn('ENCODING_GUESSED', [
    `The file is not UTF-8, and is read as ${guess}.`,
    advice` If ${describe(sample)} looks wrong, set ${option('encoding')}.`,
  ]);
  return guessed;
}

function encodingLabel(encoding: unknown): string | undefined {
  if (encoding === undefined) return undefined;
  const label = String(encoding).toLowerCase();
  const name = encodingCalled(Object.hasOwn(ALIASES, label) ? ALIASES[label] : label);
  if (!name)
    throw invalidOption('encoding', 'a label such as "utf-8", "windows-1252" or "shift_jis"', encoding);
  return name;
}

/** Commas and line ends have a zero byte in UTF-16, and no other text has any. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  for (const [at, byte] of bytes.subarray(0, 4096).entries()) if (byte === 0) zeros[at % 2]++;
  if (20 * Math.max(...zeros) <= Math.min(4096, bytes.length)) return undefined;
  return zeros[1] >= zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Mostly UTF-8, with a cut or a line from elsewhere. No one encoding would read all its names rightly. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (const character of decodeLoosely(bytes, 'utf-8')) {
    if (character > '\x7f') balance += character === '\ufffd' ? -2 : 1;
  }
  return balance > 0;
}
