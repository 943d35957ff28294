import cliProgress from 'cli-progress';
import type { Progress } from '../solvability/simulate';

const BAR_STEPS = 1000;

/** In the smallest unit that needs no more than two digits. */
function timeLeft(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** A bar on stderr. If that is a file, such as a batch job's log, it writes one line a minute. */
export function progressBar(): { show(progress: Progress): void; stop(): void } {
  const bar = new cliProgress.SingleBar({
    format: '[{bar}] {percentage}%, {samples} samples, about {left} left',
    noTTYOutput: true,
    notTTYSchedule: 60_000,
    // Otherwise it switches line wrapping off, and a killed run would leave the terminal so.
    linewrap: true,
  });
  return {
    show({ fraction, samples, secondsLeft }) {
      const fields = { samples: samples.toLocaleString('en'), left: timeLeft(secondsLeft) };
      const step = Math.floor(BAR_STEPS * fraction);
      if (bar.isActive) bar.update(step, fields);
      else bar.start(BAR_STEPS, step, fields);
    },
    stop: () => bar.stop(),
  };
}
