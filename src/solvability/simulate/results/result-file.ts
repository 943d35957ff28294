import { appendFileSync, closeSync, fdatasyncSync, fstatSync, openSync } from 'node:fs';
import { checkModel } from '../../../random/models/model';
import { describe } from '../../../support/describe';
import { errorOf, type Warning } from '../../../support/error';
import { accessFile, readText } from '../../../support/file-access';
import type { ChunkResult } from '../sampling/chunk';
import { METHODS } from '../sampling/methods';
import { STATISTICS } from '../sampling/partition';

/** Every release reads every earlier version. docs/simulation.md describes the format. */
const NEWEST_FORMAT = 2;
const OPENING = '{"format":';

/** Opens a result file for a run, which only ever appends to it. */
export function openResultFile(path: string, warnings: Warning[]) {
  const descriptor = accessFile('write', path, () => openSync(path, 'a'));
  const close = () => closeSync(descriptor);
  try {
    const isRegular = fstatSync(descriptor).isFile();
    const text = isRegular ? readText(path) : '';
    // If the last line was cut short, it is ended first, so that it cannot spoil the next.
    let prefix = text === '' || text.endsWith('\n') ? '' : '\n';
    /** The chunk is on the disk when this returns. */
    const append = (result: ChunkResult) =>
      accessFile('write', path, () => {
        appendFileSync(descriptor, prefix + formatResult(result));
        if (isRegular) fdatasyncSync(descriptor);
        prefix = '';
      });
    return { earlier: parseResults(text, path, warnings), append, close };
  } catch (error) {
    close();
    throw error;
  }
}

function formatResult(result: ChunkResult): string {
  const { stream, seed, method, model, n, start, samples, solvable, sums, seconds } = result;
  // A line has the lowest format that can hold it. A release that knows only format 1 then reads all that it can,
  // and refuses what it would misread, such as another model for the uniform one.
  const format = model || sums || method === 'keyed' ? 2 : 1;
  return `${JSON.stringify({ format, stream, seed, method, model, n, start, samples, solvable, sums, seconds })}\n`;
}

/** Reads a result file. Lines that a crash cut short are skipped with a warning; any other damage is an error. */
export function parseResults(text: string, path: string, warnings: Warning[]): ChunkResult[] {
  const results: ChunkResult[] = [];
  for (const [index, raw] of text.split('\n').entries()) {
    const where = `Line ${index + 1} of ${describe(path)}`;
    // A file system may fill what it never wrote with zeros, and `cat` may join a torn line to a whole one.
    const written = raw.replaceAll('\0', '').trim();
    for (const line of written.split(/(?=\{"format":)/)) {
      if (line === '') continue;
      const record = parseLine(line);
      const isTorn = record === undefined && (line.startsWith(OPENING) || OPENING.startsWith(line));
      if (isTorn)
        warnings.push({ code: 'TORN_LINE', message: `${where} was cut short, and is not counted.` });
      else results.push(checkRecord(record, where));
    }
  }
  return results;
}

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function checkRecord(value: unknown, where: string): ChunkResult {
  const record = (value ?? {}) as ChunkResult & { format: number };
  if (!Number.isInteger(record.format)) throw errorOf('INVALID_FILE', `${where} is not a simulation result.`);
  if (record.format < 1 || record.format > NEWEST_FORMAT) {
    const message = `${where} has format ${record.format}, but this release reads formats 1 to ${NEWEST_FORMAT}. Upgrade stable-roommates.`;
    throw errorOf('VERSION_MISMATCH', message);
  }
  const isCount = (count: number, min: number) => Number.isSafeInteger(count) && count >= min;
  const valid = {
    stream: isCount(record.stream, 1),
    seed: typeof record.seed === 'string',
    method: METHODS.includes(record.method),
    model: record.model === undefined || isModel(record.model),
    n: isCount(record.n, 0),
    start: isCount(record.start, 0),
    samples: isCount(record.samples, 1),
    solvable: isCount(record.solvable, 0) && record.solvable <= record.samples,
    sums: record.sums === undefined || STATISTICS.every((name) => isSumAndSquares(record.sums?.[name])),
    seconds: isAmount(record.seconds),
  };
  for (const field of Object.keys(valid) as (keyof typeof valid)[]) {
    if (!valid[field])
      throw errorOf('INVALID_FILE', `${where} has an impossible ${field}: ${describe(record[field])}.`);
  }
  return record.model ? { ...record, model: checkModel(record.model) } : record;
}

const isAmount = (value: number) => Number.isFinite(value) && value >= 0;
const isSumAndSquares = (value: unknown) =>
  Array.isArray(value) && value.length === 2 && value.every(isAmount);

function isModel(value: unknown): boolean {
  try {
    checkModel(value);
    return true;
  } catch {
    return false;
  }
}
