import { createReadStream } from 'node:fs';
import { checkLimit, MAX_FILE_BYTES } from '../io/reading/limits';
import { describe } from '../support/describe';
import { errorOf, RoommatesError, type Warning, warningOf } from '../support/error';
import { fileError } from '../support/file-access';
import { type Message, withoutAdvice } from '../support/message';
import { warn } from './output';

let hasReadStandardInput = false;

/** A file, or standard input for "-". It stops at the size limit, so an endless one is refused too. */
export async function readBytes(path: string): Promise<Uint8Array> {
  if (path === '-' && hasReadStandardInput)
    throw errorOf('INVALID_OPTION', 'Only one of the files can be standard input.');
  hasReadStandardInput ||= path === '-';

  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    throw fileError('read', path, error);
  }
  checkLimit('The file', length, MAX_FILE_BYTES, 'bytes');
  return Buffer.concat(chunks);
}

/**
 * Reads a file other than the preferences. Its warnings are shown and added to `warnings`. Each message names
 * the file, and loses its advice, because the flags for reading apply only to the preferences.
 */
export async function readOtherFile<T extends { warnings: Warning[] }>(
  path: string,
  warnings: Warning[],
  parse: (content: Uint8Array) => Promise<T>,
): Promise<T> {
  const about = (owner: { message: string }): Message => [
    path === '-' ? 'Standard input: ' : `${describe(path)}: `,
    withoutAdvice(owner),
  ];
  const content = await readBytes(path);
  try {
    const parsed = await parse(content);
    const more = parsed.warnings.map((warning) => warningOf(warning.code, about(warning)));
    warn(more);
    warnings.push(...more);
    return parsed;
  } catch (error) {
    throw error instanceof RoommatesError ? errorOf(error.code, about(error)) : error;
  }
}
