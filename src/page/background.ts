import type { EmbeddedHighs } from './embedded-highs';
import type { InputOf, Job, JobReply, JobRequest, OutputOf } from './worker/jobs';

/** The bundle of worker/main.ts, which the build puts here. */
declare const WORKER_CODE: string;

let workerUrl: string | undefined;

function startWorker(): Worker {
  if (!workerUrl) {
    const { loader, wasm }: EmbeddedHighs = JSON.parse(document.getElementById('highs')?.textContent ?? '');
    const parts = [
      `const embeddedHighs = { exports: {}, wasm: "${wasm}" };`,
      `((module, exports) => {${loader}\n})(embeddedHighs, embeddedHighs.exports);`,
      WORKER_CODE,
    ];
    workerUrl = URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
  }
  return new Worker(workerUrl);
}

/** What a job is rejected with when it is stopped. */
export class Stopped extends Error {}

interface Waiting {
  progress(value: unknown): void;
  done(value: unknown): void;
  failed(error: Error): void;
}

/** A worker that is started when it is needed. The library runs only there, so the page never freezes. */
export class Background {
  private worker?: Worker;
  private readonly waiting = new Map<number, Waiting>();
  private lastId = 0;

  run<J extends Job>(
    job: J,
    input: InputOf<J>,
    onProgress?: (best: OutputOf<J>) => void,
  ): Promise<OutputOf<J>> {
    const request: JobRequest = { id: ++this.lastId, job, input };
    return new Promise((resolve, reject) => {
      this.waiting.set(request.id, {
        progress: (value) => onProgress?.(value as OutputOf<J>),
        done: (value) => resolve(value as OutputOf<J>),
        failed: reject,
      });
      this.worker ??= this.start();
      this.worker.postMessage(request);
    });
  }

  /** Ends the worker, since a solver that is running reads no message. */
  stop(reason: Error = new Stopped()): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { failed } of this.waiting.values()) failed(reason);
    this.waiting.clear();
  }

  private start(): Worker {
    const worker = startWorker();
    worker.onmessage = ({ data: { id, kind, value } }: MessageEvent<JobReply>) => {
      const waiting = this.waiting.get(id);
      if (kind !== 'progress') this.waiting.delete(id);
      if (kind === 'failed') waiting?.failed(new Error(String(value)));
      else waiting?.[kind](value);
    };
    worker.onerror = () =>
      this.stop(new Error('The browser could not do the work. It may be too old, or out of memory.'));
    return worker;
  }
}

/** For the jobs that take a moment. Searches have a worker of their own, which can be stopped. */
export const background = new Background();
