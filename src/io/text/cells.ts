/** Names, best first. An inner array is a tie. */
export type NameList = (string | string[])[];

/** Matches text that may need normalising. Most names have only common letters and single spaces, and do not. */
const UNUSUAL = /[^ -~À-Þà-įĹ-ľŁ-ňŌ-žА-я一-鿿가-힣]|^[ '=]| $| {2}/;
const BLANK =
  /^(?:[-–—_.?/x0]*|#?n[/.]?a\.?|nan|null|nil|none|no ?(?:one|body|preference)?|any(?:one|body)?|keine[rn]?|niemand|aucune?|personne|ningun[oa]|nadie|nessuno|ninguém|なし|无|無|없음)$/;

/** A cell as it is shown: one Unicode form and single spaces, without what a spreadsheet adds to keep it text. */
export function tidy(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/[\u200b\u200e\u200f\u2060\ufeff\u00ad]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^'(?=[=+\-@＝＋－＠])|^="(.*)"$/, '$1');
}

/** The same text for spellings that differ only in case, spacing or Unicode form. */
export function fold(text: string): string {
  if (!UNUSUAL.test(text)) return text.toLowerCase();
  return tidy(text.normalize('NFKC'))
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[‐‑]/g, '-')
    .toUpperCase()
    .toLowerCase()
    .normalize('NFC');
}

/** What a spreadsheet shows for a formula that failed. A workbook's uncomputed formula is `#FORMULA!`. */
export const isErrorValue = (text: string) =>
  text.startsWith('#') && /^#(?:N\/[AD]|NV|Н\/Д|GETTING_DATA|[¡¿]?[\p{Lu}/0]+[!?])$/u.test(text);

/** Whether this is what people type for "nobody", or an error value. Ask only when it is not someone's name. */
export const meansBlank = (text: string) => BLANK.test(fold(text)) || isErrorValue(text);

export const isAddress = (text: string) => /^[^@\s]+@\S+$/.test(text);
export const isNumeric = (text: string) =>
  /^[-+−]?[.,]?\d[\d.,' ]*(?:e[-+]?\d+|%)?$/i.test(text.normalize('NFKC'));
/** Whether the text is only digits, and few enough for a number to hold them exactly. */
export const isDigits = (text: string) => /^\d{1,15}$/.test(text);

export const RANK_IN_WORDS = /^(\d+)(?:st|nd|rd|th)(?: choice)?$/i;
/** Whether the text could be a rank or a score. */
export const isValue = (text: string) => isDigits(text) || isNumeric(text) || RANK_IN_WORDS.test(text);

/** A cell and the pieces between its separators, for use before it is known who the people are. */
export const roughParts = (cell: string) =>
  /[,;|\n=>、，；]/.test(cell) ? [cell, ...cell.split(/[,;|\n=>、，；()]/)] : [cell];

/** Comment lines are `# …` or `// …`. */
export const isComment = (line: string) => /^\s*(?:#(?!\d)|\/\/)/.test(line) && !isErrorValue(line);

const PARTICLES = /^(?:d[aeiou]s?|de[lnr]|della|l[ae]s?|los|v[ao]n|te[nr]|bin|binti|ibn|[ae]l|zu|y|e)$/;

/** Whether some text is written as a name is: a few words without digits, with capitals on all or on none. */
export function looksLikeName(text: string): boolean {
  if (!/^\p{L}[\p{L}\p{M} .,'’-]{0,80}$/u.test(text)) return false;
  const words = text.split(' ').filter((word) => !PARTICLES.test(word));
  const lowerCase = words.filter((word) => /^\p{Ll}(?!['’]|l-)/u.test(word)).length;
  if (lowerCase === 0) return words.length <= 6;
  return lowerCase === words.length && words.length <= 3;
}

const DATE = /^(\d{1,4})(?:[-/.] ?|年)(\d{1,2})(?:[-/.] ?|月)(\d{1,4})/;
const TIME = /(\d{1,2})[:.](\d\d)(?:[:.](\d\d))?/;

/** How forms mark the halves of the day, before or after the time. Full stops and spaces are left out. */
const MORNING = /^(?:am|午前|上午|凌晨|오전|vorm|πμ|ص|sa|öö|ap|fm|dop|de)/;
const AFTERNOON = /^(?:pm|午後|下午|晚上|오후|nachm|μμ|م|ch|ös|ip|em|odp|du)/;

const HALF_A_DAY_MS = 12 * 3_600_000;

export const isTimestamp = (text: string) => DATE.test(text);

/** Whether the first time is surely before the second, whichever way round day and month are written. */
export function isEarlier(one = '', two = ''): boolean {
  const differences = [true, false]
    .map((dayFirst) => instantOf(one, dayFirst) - instantOf(two, dayFirst))
    .filter((difference) => !Number.isNaN(difference));
  // Words that differ and are not known may mark the afternoon, so then the times must be half a day apart.
  const [first, second] = [one, two].map(markOf);
  const isKnown = (mark: string) => mark === '' || MORNING.test(mark) || AFTERNOON.test(mark);
  const margin = first === second || (isKnown(first) && isKnown(second)) ? 0 : HALF_A_DAY_MS;
  return differences.length > 0 && differences.every((difference) => difference < -margin);
}

/** The letters after the date, such as "pmest" in "2026/03/02 1:05 p.m. EST". */
const markOf = (text: string) =>
  text
    .replace(DATE, '')
    .replace(/^[T日]|\P{L}/gu, '')
    .toLowerCase();

function instantOf(text: string, dayFirst: boolean): number {
  const date = DATE.exec(text);
  if (!date) return Number.NaN;
  let [year, month, day] = date.slice(1).map(Number);
  if (date[1].length < 4) [year, month, day] = dayFirst ? [day, month, year] : [day, year, month];
  if (month > 12) return Number.NaN;

  const time = TIME.exec(text.slice(date[0].length)) ?? [];
  const [hour = 0, minute = 0, second = 0] = time.slice(1).map((digits) => Number(digits ?? 0));
  const mark = markOf(text);
  let hours = hour;
  if (AFTERNOON.test(mark)) hours = (hour % 12) + 12;
  else if (MORNING.test(mark) && hour === 12) hours = 0;
  return Date.UTC(year, month - 1, day, hours, minute, second);
}
