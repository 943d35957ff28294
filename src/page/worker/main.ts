import { JOBS, type JobReply, type JobRequest } from './jobs';
import { wordsOfError } from './words';

addEventListener('message', async ({ data: { id, job, input } }: MessageEvent<JobRequest>) => {
  const reply = (answer: JobReply) => postMessage(answer);
  try {
    const run = JOBS[job] as (input: unknown, onProgress: (value: unknown) => void) => unknown;
    const value = await run(input, (value) => reply({ id, kind: 'progress', value }));
    reply({ id, kind: 'done', value });
  } catch (error) {
    reply({ id, kind: 'failed', value: wordsOfError(error) });
  }
});
