import { printable } from '../../support/describe';
import { messageOf } from '../../support/error';
import { checkLimit, MAX_NESTING } from '../reading/limits';
import { invalidFile } from '../reading/reading';

/** A JSON object with its keys in the file's order, repeats included. */
export class JsonObject {
  constructor(readonly entries: [string, unknown][]) {}

  get(key: string): unknown {
    return this.entries.findLast(([each]) => each === key)?.[1];
  }

  toJSON(): unknown {
    return Object.fromEntries(this.entries);
  }
}

/** JSON.parse silently drops a repeated key and sorts keys that are numbers, so each key is first made unique. */
export function parseJson(text: string): unknown {
  const withUniqueKeys = numberKeys(text);
  try {
    JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = position ? ` in line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw invalidFile(`The JSON is not valid${line}: ${printable(messageOf(error))}`);
  }
  return withOrderedObjects(JSON.parse(withUniqueKeys));
}

/** Turns the key "Ann" into "0:Ann", and so on. It also checks the depth of nesting. */
function numberKeys(text: string): string {
  const pieces: string[] = [];
  let depth = 0;
  // Where the contents of the latest string start, and how much of the text is in `pieces`.
  let stringStart = 0;
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      stringStart = ++at;
      while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
    } else if (character === '[' || character === '{')
      checkLimit('The nesting of the JSON', ++depth, MAX_NESTING, 'levels');
    else if (character === ']' || character === '}') depth--;
    else if (character === ':') {
      pieces.push(`${text.slice(copied, stringStart)}${pieces.length}:`);
      copied = stringStart;
    }
  }
  return pieces.join('') + text.slice(copied);
}

function withOrderedObjects(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value))
    return value.some((item) => typeof item === 'object') ? value.map(withOrderedObjects) : value;
  return new JsonObject(
    Object.entries(value).map(([key, each]) => [key.slice(key.indexOf(':') + 1), withOrderedObjects(each)]),
  );
}
