import { fold } from '../text/cells';

const IN_ONE_PLACE = /^((?:(?:wish|refusal) in )?(?:row|line|entry|item) \d+(?: of the roster)?): (.+)$/;

/** The option `aliases`: who is meant by a name as it was written, anywhere or in one row. */
export class Aliases {
  private readonly meanings = new Map<string, string>();
  private readonly written = new Set<string>();

  constructor(aliases: Readonly<Record<string, string>>) {
    for (const [key, meant] of Object.entries(aliases)) {
      const folded = fold(key);
      this.meanings.set(folded, meant);
      this.written.add(IN_ONE_PLACE.exec(folded)?.[2] ?? folded);
    }
  }

  /** Whether the text has a meaning somewhere. */
  has(text: string): boolean {
    return this.written.size > 0 && this.written.has(fold(text));
  }

  /** A name, `''` for nobody, or `undefined` if the option does not say. */
  meaningOf(text: string, ...places: string[]): string | undefined {
    const keys = [...places.map((place) => `${place}: ${text}`), text];
    return keys.map((key) => this.meanings.get(fold(key))).find((meant) => meant !== undefined);
  }
}
