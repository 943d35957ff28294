import cliProgress from 'cli-progress';
import type { Progress } from '../solvability/simulate';

const BAR_STEPS = 1000;

function timeLeft(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** A bar on stderr. Into a batch job's log, it writes a line a minute. */
export function progressBar(): { show(progress: Progress): void; stop(): void } {
  const bar = new cliProgress.SingleBar({
    format: '[{bar}] {percentage}%, {samples} samples, about {left} left',
    noTTYOutput: true,
    notTTYSchedule: 60_000,
    // Otherwise it switches line wrapping off, and a killed run would leave the terminal so.
    linewrap: true,
  });
  let started = false;
  return {
    show({ fraction, samples, secondsLeft }) {
      const fields = { samples: samples.toLocaleString('en'), left: timeLeft(secondsLeft) };
      if (started) bar.update(Math.floor(BAR_STEPS * fraction), fields);
      else bar.start(BAR_STEPS, Math.floor(BAR_STEPS * fraction), fields);
      started = true;
    },
    stop: () => bar.stop(),
  };
}
