import { unzipSync, ZipPassThrough } from 'fflate';
import { checkLimit, MAX_UNPACKED_BYTES } from '../../reading/limits';

/** The XML parts of a workbook by their paths, in lower case, since case does not matter in a workbook. */
export type Parts = Map<string, Uint8Array>;

// The places of fields in the records of a zip archive (APPNOTE.TXT, sections 4.3.12 to 4.3.16).
const END = { signature: 0x06054b50, length: 22, directory: 16 };
const ZIP64_LOCATOR = { signature: 0x07064b50, length: 20, end: 8 };
const ZIP64_END = { directory: 48 };
const ENTRY = { signature: 0x02014b50, length: 46, checksum: 16, lengthsOfTexts: [28, 30, 32] };

export function unzip(bytes: Uint8Array): Parts {
  const names: string[] = [];
  let unpacked = 0;
  const files = unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      names.push(name);
      if (!/\.(xml|rels)$/i.test(name)) return false;
      unpacked += Math.max(size, originalSize);
      checkLimit('The unpacked workbook', unpacked, MAX_UNPACKED_BYTES, 'bytes');
      return true;
    },
  });
  // fflate checks nothing, and one changed byte could turn a name into another.
  const checksums = new Map(storedChecksums(bytes).map((checksum, at) => [names[at], checksum]));
  const parts: Parts = new Map();
  for (const [name, part] of Object.entries(files)) {
    if (checksumOf(part) !== checksums.get(name)) throw new Error(`the checksum of ${name} is wrong`);
    parts.set(name.replaceAll('\\', '/').toLowerCase(), part);
  }
  return parts;
}

/** The CRC-32, which fflate computes only for a file that it is adding to an archive. */
export function checksumOf(part: Uint8Array): number {
  const file = new ZipPassThrough('');
  file.ondata = () => {};
  file.push(part, true);
  return file.crc >>> 0;
}

/** The checksum of each file, in the order of the archive's directory. */
function storedChecksums(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const numberAt = (place: number) => view.getUint32(place, true);
  let end = bytes.length - END.length;
  while (numberAt(end) !== END.signature) end--;
  const locator = end - ZIP64_LOCATOR.length;
  let entry =
    numberAt(locator) === ZIP64_LOCATOR.signature
      ? numberAt(numberAt(locator + ZIP64_LOCATOR.end) + ZIP64_END.directory)
      : numberAt(end + END.directory);

  const checksums: number[] = [];
  while (numberAt(entry) === ENTRY.signature) {
    checksums.push(numberAt(entry + ENTRY.checksum));
    const start = entry;
    entry += ENTRY.length;
    for (const field of ENTRY.lengthsOfTexts) entry += view.getUint16(start + field, true);
  }
  return checksums;
}
