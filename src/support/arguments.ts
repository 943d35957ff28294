import { describe, didYouMean, nearest } from './describe';
import { errorOf, type RoommatesError } from './error';
import { type Message, message, option } from './message';

export function invalidOption(
  name: string,
  expected: string,
  value: unknown,
  hint: Message = '',
): RoommatesError {
  return errorOf(
    'INVALID_OPTION',
    message`${option(name)} must be ${expected}, but got ${describe(value)}.${hint}`,
  );
}

export function checkInteger(name: string, value: unknown, min: number, max?: number): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= min && value <= (max ?? value)) {
    return value;
  }
  const range = max === undefined ? `of at least ${min}` : `from ${min} to ${max}`;
  throw invalidOption(name, `an integer ${range}`, value);
}

export function checkPositive(name: string, value: unknown): number {
  if (typeof value === 'number' && value > 0) return value;
  throw invalidOption(name, 'a number above 0', value);
}

export function checkChoice<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw invalidOption(name, `one of ${choices.map(describe).join(', ')}`, value, didYouMean(value, choices));
}

export function checkCallback(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'function') throw invalidOption(name, 'a function', value);
}

/**
 * Refuses a key that looks like a misspelt option, which would otherwise be silently ignored. Unrelated
 * keys pass, so that one object can serve several functions.
 */
export function checkKeys(name: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw invalidOption(name, 'an object', options);
  }
  for (const key of Object.keys(options)) {
    if (known.includes(key) || nearest(key, known) === undefined) continue;
    throw errorOf('INVALID_OPTION', `${name} has no ${describe(key)}.${didYouMean(key, known)}`);
  }
}
