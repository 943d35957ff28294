import { JOBS, type Reply, type Request } from './jobs';
import { wordsOfError } from './words';

addEventListener('message', async ({ data: { id, job, input } }: MessageEvent<Request>) => {
  const reply = (answer: Reply) => postMessage(answer);
  try {
    const run = JOBS[job] as (input: unknown, onProgress: (value: unknown) => void) => unknown;
    const value = await run(input, (value) => reply({ id, kind: 'progress', value }));
    reply({ id, kind: 'done', value });
  } catch (error) {
    reply({ id, kind: 'failed', value: wordsOfError(error) });
  }
});
