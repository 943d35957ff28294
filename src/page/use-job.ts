import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../support/error';
import { background } from './background';
import type { InputOf, Job, OutputOf } from './worker/jobs';

/** The latest answer to a job. While `busy`, it is still the answer to an earlier input. */
export interface JobState<J extends Job> {
  /** What it is the answer to. */
  input?: InputOf<J>;
  output?: OutputOf<J>;
  error?: string;
  busy: boolean;
}

/** Runs a job whenever `input` is another object. An answer that is overtaken is dropped. */
export function useJob<J extends Job>(job: J, input: InputOf<J> | undefined): JobState<J> {
  const [answer, setAnswer] = useState<Omit<JobState<J>, 'busy'>>({});
  useEffect(() => {
    if (input === undefined) return setAnswer({});
    let wanted = true;
    background.run(job, input).then(
      (output) => wanted && setAnswer({ input, output }),
      (error) => wanted && setAnswer({ input, error: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [job, input]);
  return { ...answer, busy: answer.input !== input };
}
