import { Button } from '../parts/button';
import { Sentences } from '../parts/messages';
import { Ring } from '../parts/ring';
import { counted, Sentence } from '../parts/text';
import { type Choices, TIME_LIMITS } from '../task';
import type { Plan } from './plan';

const MAX_CIRCLES = 4;
/** More names than this do not fit round a ring. */
const MAX_RING_SIZE = 15;

/** How good the rooms are. When nothing is stable, it draws the circles of wishes that are the reason. */
export function Verdict({
  plan: { task, result },
  onRetry,
}: {
  plan: Plan;
  onRetry(some: Partial<Choices>): void;
}) {
  const { verdict, tone, details = [], faults = [], circles, isUnproved } = result;
  const longer = TIME_LIMITS.find(([seconds]) => seconds > task.choices.timeLimit);
  return (
    <section class={`callout verdict stack ${tone}`}>
      <h2>
        <Sentence>{verdict}</Sentence>
      </h2>
      <Sentences items={faults} most={8} />
      {circles?.slice(0, MAX_CIRCLES).map((circle) => (
        <Circle key={circle.people[0]} {...circle} />
      ))}
      {circles && circles.length > MAX_CIRCLES && (
        <p>And {counted(circles.length - MAX_CIRCLES, 'more circle')} of this kind.</p>
      )}
      {circles && (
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

function Circle({ people, lines: [reason, ...steps] }: { people: string[]; lines: string[] }) {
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
          label="A circle, with an arrow from each person to the one whom they prefer."
        />
      )}
    </div>
  );
}
