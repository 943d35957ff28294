const MAX_DESCRIPTION_LENGTH = 80;

/** Escapes control and direction characters, so that a terminal shows them and does not obey them. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Any value as short, printable text for a message. */
export function describe(value: unknown): string {
  let text: string;
  try {
    text = typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value);
  } catch {
    text = 'an object';
  }
  return printable(
    text?.length > MAX_DESCRIPTION_LENGTH ? `${text.slice(0, MAX_DESCRIPTION_LENGTH)}…` : String(text),
  );
}

/** Typing slips between two texts, a swap of neighbours being one. It gives up once they are above `limit`. */
function editsBetween(one: string, two: string, limit: number): number {
  const rows = [[...Array(two.length + 1).keys()]];
  for (let i = 1; i <= one.length; i++) {
    const [row, above] = [[i], rows[i - 1]];
    for (let j = 1; j <= two.length; j++) {
      const swapped = one[i - 1] === two[j - 2] && one[i - 2] === two[j - 1] ? rows[i - 2][j - 2] : limit;
      row[j] = Math.min(
        above[j] + 1,
        row[j - 1] + 1,
        above[j - 1] + Number(one[i - 1] !== two[j - 1]),
        swapped + 1,
      );
    }
    if (Math.min(...row) > limit) return Infinity;
    rows.push(row);
  }
  return rows[one.length][two.length];
}

/** The candidate that `value` is most likely a misspelling of. */
export function nearest(value: unknown, candidates: Iterable<unknown>): string | undefined {
  const text = typeof value === 'number' ? String(value) : value;
  if (typeof text !== 'string' || text.length > MAX_DESCRIPTION_LENGTH) return undefined;
  const wanted = text.trim().toLowerCase();
  let limit = Math.min(3, Math.floor((wanted.length + 2) / 3), wanted.length - 1);
  let best: string | undefined;
  for (const candidate of candidates) {
    if (typeof candidate !== 'string' || Math.abs(candidate.length - wanted.length) > limit) continue;
    const edits = editsBetween(wanted, candidate.toLowerCase(), limit);
    if (edits > limit) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}

/** A sentence to append to a message, or nothing when no candidate is near. */
export function didYouMean(value: unknown, candidates: Iterable<unknown>): string {
  const best = nearest(value, candidates);
  return best === undefined ? '' : ` Did you mean ${describe(best)}?`;
}
