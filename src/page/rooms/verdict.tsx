import { useState } from 'preact/hooks';
import { Button } from '../parts/controls';
import { Ring } from '../parts/ring';
import { counted, Sentence, Sentences } from '../parts/text';
import { type PageSettings, type Proof, TIME_LIMITS } from '../task';
import type { Plan } from './plan';

const MAX_CYCLES_SHOWN = 4;
/** More names than this do not fit on a ring. */
const MAX_RING_SIZE = 15;

const PROOFS: Record<Proof, string> = {
  proved: 'These rooms are proved best.',
  'proved with pins': 'With these pins, that is proved best.',
  'proved for update': 'As an update, that is proved best.',
  unproved: 'Best found, but not proved best.',
};

interface VerdictProps {
  plan: Plan;
  onRetry(changes: Partial<PageSettings>): void;
}

/** Two lines on how good the rooms are. If no pairs are stable, it draws the odd cycles that are the reason. */
export function Verdict({ plan: { task, result }, onRetry }: VerdictProps) {
  const { verdict, tone, brief, details, oddCycles, proof } = result;
  const longer = proof === 'unproved' && TIME_LIMITS.find(([seconds]) => seconds > task.settings.timeLimit);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <section class={`callout verdict ${tone}`}>
        <h2>
          <Sentence>{verdict}</Sentence> {proof && <span class="hint">{PROOFS[proof]}</span>}
        </h2>
        <p>
          <Sentence>{brief}</Sentence>
        </p>
        {(details.length > 0 || longer) && (
          <button
            type="button"
            class="button quiet more"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            Details
          </button>
        )}
        {isOpen && (
          <div class="stack tight details">
            <Sentences items={details} />
            {longer && (
              <div>
                <Button onClick={() => onRetry({ timeLimit: longer[0] })}>
                  Search for up to {longer[1]}
                </Button>
              </div>
            )}
          </div>
        )}
      </section>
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
    </>
  );
}

function OddCycle({ people, lines: [reason, ...steps] }: { people: string[]; lines: string[] }) {
  const arrows = people.map((_, from) => ({ from, to: (from + 1) % people.length, kind: 'new' as const }));
  return (
    <div class="halves card odd-cycle">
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
