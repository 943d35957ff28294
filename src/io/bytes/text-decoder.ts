// Node's own decoder garbles names: it reads windows-1252 as Latin-1, and lacks the syllables that Windows adds to
// EUC-KR and the Hong Kong characters of Big5. This one follows the Encoding Standard, and in a browser is the browser's.
import { TextDecoder } from '@exodus/bytes/encoding-browser.js';

/** The standard's name for an encoding, or `undefined` if it does not know the label. */
export function encodingCalled(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The text, with U+FFFD in place of bytes that are not valid in this encoding. */
export function decodeLoosely(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding).decode(bytes);
}

/** The text, or `undefined` if the bytes are not valid in this encoding. */
export function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
