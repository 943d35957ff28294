import { describe } from '../../support/describe';
import { advice, option } from '../../support/message';
import { invalidFile, type Reading } from '../reading/reading';
import { decodeLoosely, encodingLabel, guessEncoding, tryDecoding } from './encodings';

const BYTE_ORDER_MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };
const UTF16_SAMPLE_BYTES = 4096;

export function decode(bytes: Uint8Array, reading: Reading): string {
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) =>
    mark.every((byte, at) => bytes[at] === byte),
  )?.[0];
  const stated = encodingLabel(reading.options.encoding);
  const known = marked ?? stated ?? unmarkedUtf16(bytes);
  const text = tryDecoding(bytes, known ?? 'utf-8');
  if (text !== undefined) {
    reading.encoding = known ?? 'utf-8';
    return text;
  }

  const guess = known || isDamagedUtf8(bytes) ? undefined : guessEncoding(bytes);
  const guessed = guess && tryDecoding(bytes, guess);
  if (!guessed) {
    const encoding = known ?? guess ?? 'utf-8';
    const [validStart] = decodeLoosely(bytes, encoding).split('\ufffd', 1);
    const line = validStart.split(/\r\n?|\n/).length;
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

/** Commas and line ends have a zero byte in UTF-16, and no other text has any. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, UTF16_SAMPLE_BYTES);
  // How many zero bytes there are at even and at odd places.
  const zeros = [0, 0];
  for (const [at, byte] of sample.entries()) if (byte === 0) zeros[at % 2]++;
  if (Math.max(...zeros) <= sample.length / 20) return undefined;
  return zeros[1] >= zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Whether valid UTF-8 letters outnumber faults by over two to one. No one encoding reads all of such a file. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (const character of decodeLoosely(bytes, 'utf-8')) {
    if (character > '\x7f') balance += character === '\ufffd' ? -2 : 1;
  }
  return balance > 0;
}
