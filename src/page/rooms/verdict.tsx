import { Button } from '../parts/controls';
import { Ring } from '../parts/ring';
import { counted, Sentence, Sentences } from '../parts/text';
import { type PageSettings, TIME_LIMITS } from '../task';
import type { Plan } from './plan';

const MAX_FAULTS_SHOWN = 8;
const MAX_CYCLES_SHOWN = 4;
/** More names than this do not fit on a ring. */
const MAX_RING_SIZE = 15;

interface VerdictProps {
  plan: Plan;
  onRetry(changes: Partial<PageSettings>): void;
}

/** Says how good the rooms are. If no pairs are stable, it draws the odd cycles that are the reason. */
export function Verdict({ plan: { task, result }, onRetry }: VerdictProps) {
  const { verdict, tone, details = [], faults = [], oddCycles, isUnproved } = result;
  const longer = TIME_LIMITS.find(([seconds]) => seconds > task.settings.timeLimit);
  return (
    <section class={`callout verdict stack ${tone}`}>
      <h2>
        <Sentence>{verdict}</Sentence>
      </h2>
      <Sentences items={faults} max={MAX_FAULTS_SHOWN} />
      {oddCycles?.slice(0, MAX_CYCLES_SHOWN).map((cycle) => (
        <OddCycle key={cycle.people[0]} {...cycle} />
      ))}
      {oddCycles && oddCycles.length > MAX_CYCLES_SHOWN && (
        <p>And {counted(oddCycles.length - MAX_CYCLES_SHOWN, 'more circle')} of this kind.</p>
      )}
      {oddCycles && (
        <div class="row centred">
          <Button primary onClick={() => onRetry({ pairEveryone: true })}>
            Pair as many as possible anyway
          </Button>
          <span class="hint">A few people will then want to swap.</span>
        </div>
      )}
      {details.map((line) => (
        <p key={line}>
          <Sentence>{line}</Sentence>
        </p>
      ))}
      {isUnproved && longer && (
        <div>
          <Button onClick={() => onRetry({ timeLimit: longer[0] })}>Search for up to {longer[1]}</Button>
        </div>
      )}
    </section>
  );
}

function OddCycle({ people, lines: [reason, ...steps] }: { people: string[]; lines: string[] }) {
  const arrows = people.map((_, from) => ({ from, to: (from + 1) % people.length, kind: 'new' as const }));
  return (
    <div class="halves card">
      <div class="stack">
        <p>{reason}</p>
        <Sentences items={steps} />
      </div>
      {people.length <= MAX_RING_SIZE && (
        <Ring
          names={people}
          arrows={arrows}
          label="A circle, with an arrow from each person to the one they prefer."
        />
      )}
    </div>
  );
}
