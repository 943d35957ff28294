import { readFileSync } from 'node:fs';
import { describe, printable } from './describe';
import { errorOf, messageOf, type RoommatesError } from './error';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** The system's error as one that a user can act on. */
export function fileError(verb: 'read' | 'write', path: string, error: unknown): RoommatesError {
  const cause = CAUSES[String((error as { code?: unknown }).code)] ?? printable(messageOf(error));
  return errorOf('FILE_ACCESS', `Cannot ${verb} ${describe(path)}: ${cause}.`);
}

export function accessFile<T>(verb: 'read' | 'write', path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw fileError(verb, path, error);
  }
}

export const readText = (path: string) => accessFile('read', path, () => readFileSync(path, 'utf8'));
