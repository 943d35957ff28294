import { useEffect, useState } from 'preact/hooks';
import { Button } from '../parts/controls';
import { Heading, Sentence } from '../parts/text';
import type { RunningSearch } from '../rooms/use-plans';

const REFRESH_MS = 200;

export function Searching({ search: { task, best }, onStop }: { search: RunningSearch; onStop(): void }) {
  const { kind, timeLimit } = task.settings;
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const start = performance.now();
    const timer = setInterval(() => setSeconds((performance.now() - start) / 1000), REFRESH_MS);
    return () => clearInterval(timer);
  }, []);
  return (
    <section class="card stack searching">
      <Heading>Making the {kind}…</Heading>
      <progress aria-label="Time used" max={timeLimit} value={seconds} />
      <p class="hint">
        {seconds < timeLimit ? `${Math.floor(seconds)} of up to ${timeLimit} seconds` : 'Finishing…'}
      </p>

      <div>
        <Button onClick={onStop}>{best ? 'Stop, and keep the best so far' : 'Stop'}</Button>
      </div>
      <p role="status">{best && <Sentence>{`So far: ${best.verdict}`}</Sentence>}</p>
    </section>
  );
}
