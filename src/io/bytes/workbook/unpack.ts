import { unzipSync } from 'fflate';
import { checkLimit, MAX_UNPACKED_BYTES } from '../../reading/limits';
import { invalidFile } from '../../reading/reading';
import { type NumberFormat, readNumberFormats } from './number-formats';
import { CellText, visitXml, withoutPrefix } from './xml';

/** The parts of an .xlsx file (ECMA-376) that its cells depend on. */
export interface Workbook {
  /** In the order of their tabs. A sheet that holds only a chart has no `xml`. */
  sheets: { name: string; isHidden: boolean; xml?: Uint8Array }[];
  sharedStrings: string[];
  formats: NumberFormat[];
  countsFrom1904: boolean;
}

export function unpackWorkbook(bytes: Uint8Array): Workbook {
  const parts = unzip(bytes);
  const index = parts.get('xl/workbook.xml');
  if (!index) {
    throw invalidFile('The file is a zip archive, but not an .xlsx workbook. Save it as .xlsx or CSV.');
  }
  const links = readLinks(parts);
  const partOfKind = (kind: string) =>
    parts.get([...links.values()].find((link) => link.kind === kind)?.path ?? `xl/${kind}.xml`.toLowerCase());
  const [strings, styles] = [partOfKind('sharedStrings'), partOfKind('styles')];

  const workbook: Workbook = {
    sheets: [],
    sharedStrings: strings ? readSharedStrings(strings) : [],
    formats: styles ? readNumberFormats(styles) : [],
    countsFrom1904: false,
  };
  visitXml(index, {
    open(element, attributes) {
      if (element === 'workbookPr') workbook.countsFrom1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
      if (element !== 'sheet') return;
      const { name = '', state = 'visible' } = attributes;
      const id = Object.entries(attributes).find(([key]) => withoutPrefix(key) === 'id')?.[1];
      const link = links.get(id);
      const xml = link && parts.get(link.path);
      if (!link || !xml) throw new Error('a sheet is missing');
      workbook.sheets.push({
        name,
        isHidden: state !== 'visible',
        xml: link.kind === 'worksheet' ? xml : undefined,
      });
    },
  });
  return workbook;
}

/** The XML parts by their paths, in lower case, since case does not matter in a workbook. */
function unzip(bytes: Uint8Array) {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (!/\.(xml|rels)$/i.test(name)) return false;
      unpacked += Math.max(size, originalSize);
      checkLimit('The unpacked workbook', unpacked, MAX_UNPACKED_BYTES, 'bytes');
      return true;
    },
  });
  return new Map(
    Object.entries(parts).map(([path, part]) => [path.replaceAll('\\', '/').toLowerCase(), part]),
  );
}

function readLinks(parts: Map<string, Uint8Array>) {
  const links = new Map<string | undefined, { kind: string; path: string }>();
  visitXml(parts.get('xl/_rels/workbook.xml.rels') ?? new Uint8Array(), {
    open(element, { Id, Type = '', Target = '' }) {
      if (element !== 'Relationship') return;
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      links.set(Id, { kind: Type.slice(Type.lastIndexOf('/') + 1), path: path.toLowerCase() });
    },
  });
  return links;
}

function readSharedStrings(xml: Uint8Array): string[] {
  const strings: string[] = [];
  const text = new CellText();
  visitXml(xml, {
    open: (name) => text.open(name),
    text: (piece) => text.add(piece),
    close: (name) => (name === 'si' ? strings.push(text.take()) : text.close(name)),
  });
  return strings;
}
