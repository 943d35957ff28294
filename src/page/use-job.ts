import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../support/error';
import { background } from './background';
import type { InputOf, Job, OutputOf } from './worker/main';

/** The latest result of a job. While `busy`, it still belongs to an earlier input. */
interface JobState<J extends Job> {
  /** The input that gave this result. */
  input?: InputOf<J>;
  output?: OutputOf<J>;
  error?: string;
  busy: boolean;
}

/** Runs a job whenever `input` is a different object. A result is dropped if the input has changed meanwhile. */
export function useJob<J extends Job>(job: J, input: InputOf<J> | undefined): JobState<J> {
  const [result, setResult] = useState<Omit<JobState<J>, 'busy'>>({});
  useEffect(() => {
    if (input === undefined) return setResult({});
    let isCurrent = true;
    background.run(job, input).then(
      (output) => isCurrent && setResult({ input, output }),
      (error) => isCurrent && setResult({ input, error: messageOf(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [job, input]);
  return { ...result, busy: result.input !== input };
}
