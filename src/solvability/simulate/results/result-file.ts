import { appendFileSync, closeSync, fdatasyncSync, fstatSync, openSync } from 'node:fs';
import type { Warning } from '../../../support/error';
import { accessFile, readText } from '../../../support/file-access';
import type { ChunkResult } from '../sampling/chunk';
import { formatResult, parseResults } from './result-format';

/** A result file that is open for a run. It is only ever appended to. */
export class ResultFile {
  /** What it held when it was opened, in the order of its lines. */
  readonly earlier: ChunkResult[];
  private readonly path: string;
  private readonly descriptor: number;
  private readonly isRegular: boolean;
  /** A torn last line is ended, so that it cannot spoil the next one. */
  private prefix: string;

  constructor(path: string, warnings: Warning[]) {
    this.path = path;
    this.descriptor = accessFile('write', path, () => openSync(path, 'a'));
    try {
      this.isRegular = fstatSync(this.descriptor).isFile();
      const text = this.isRegular ? readText(path) : '';
      this.earlier = parseResults(text, path, warnings);
      this.prefix = text === '' || text.endsWith('\n') ? '' : '\n';
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** The chunk is on the disk when this returns. */
  append(result: ChunkResult): void {
    accessFile('write', this.path, () => {
      appendFileSync(this.descriptor, this.prefix + formatResult(result));
      if (this.isRegular) fdatasyncSync(this.descriptor);
    });
    this.prefix = '';
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
