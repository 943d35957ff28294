import { printable } from '../../support/describe';
import { messageOf } from '../../support/error';
import { checkLimit, MAX_NESTING } from '../reading/limits';
import { invalidFile } from '../reading/reading';

/** A JSON object with its keys in the file's order, repeats included. */
export class JsonObject {
  readonly entries: [key: string, value: unknown][];

  constructor(entries: [string, unknown][]) {
    this.entries = entries;
  }

  get(key: string): unknown {
    return this.entries.findLast(([each]) => each === key)?.[1];
  }

  toJSON(): unknown {
    return Object.fromEntries(this.entries);
  }
}

/** JSON.parse drops a repeated key in silence and sorts keys that are numbers, so each is first made unique. */
export function parseJson(text: string): unknown {
  const pieces: string[] = [];
  for (let [at, depth, copied, opening] = [0, 0, 0, 0]; at <= text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (opening = at++; at < text.length && text[at] !== '"'; ) at += text[at] === '\\' ? 2 : 1;
    } else if (character === '[' || character === '{')
      checkLimit('The nesting of the JSON', ++depth, MAX_NESTING, 'levels');
    else if (character === ']' || character === '}') depth--;
    else if (character === ':') {
      pieces.push(`${text.slice(copied, opening + 1)}${pieces.length}:`);
      copied = opening + 1;
    } else if (at === text.length) pieces.push(text.slice(copied));
  }

  try {
    JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = position ? ` in line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw invalidFile(`The JSON is not valid${line}: ${printable(messageOf(error))}`);
  }
  return withOrderedObjects(JSON.parse(pieces.join('')));
}

function withOrderedObjects(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value))
    return value.some((item) => typeof item === 'object') ? value.map(withOrderedObjects) : value;
  return new JsonObject(
    Object.entries(value).map(([key, each]) => [key.slice(key.indexOf(':') + 1), withOrderedObjects(each)]),
  );
}
