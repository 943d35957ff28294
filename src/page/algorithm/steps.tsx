import { useMemo, useState } from 'preact/hooks';
import { Button } from '../parts/button';
import { type Arrow, Ring } from '../parts/ring';
import { Scroller } from '../parts/scroller';
import { useJob } from '../use-job';
import type { Trace } from '../worker/algorithm';
import {
  acceptedIn,
  DEMO_NAMES,
  describeStep,
  isStruck,
  type Proposals,
  peopleIn,
  proposalsAfter,
  proposerTo,
} from './replay';

const ORDINALS = ['1st', '2nd', '3rd', '4th', '5th', '6th', '7th'];

/** Irving's algorithm on a small instance, a step at a time. */
export function Steps() {
  const [instance, setInstance] = useState({ n: 6, solvable: true, seed: 1 });
  const trace = useJob('traceSteps', instance).output;
  return (
    <section class="card stack" aria-labelledby="steps-heading">
      <h2 id="steps-heading">One step at a time</h2>
      <div class="row">
        <label class="field">
          People
          <select
            value={instance.n}
            onChange={(event) => setInstance({ ...instance, n: Number(event.currentTarget.value) })}
          >
            {[4, 6, 8].map((n) => (
              <option key={n}>{n}</option>
            ))}
          </select>
        </label>
        <label class="field">
          Ending
          <select
            value={String(instance.solvable)}
            onChange={(event) => setInstance({ ...instance, solvable: event.currentTarget.value === 'true' })}
          >
            <option value="true">Stable pairs</option>
            <option value="false">Nothing is stable</option>
          </select>
        </label>
        <Button onClick={() => setInstance({ ...instance, seed: (trace?.seed ?? 0) + 1 })}>
          Other wishes
        </Button>
      </div>
      {trace && <Player key={`${trace.lists.length} ${trace.seed}`} trace={trace} />}
    </section>
  );
}

function Player({ trace }: { trace: Trace }) {
  const { steps, lists } = trace;
  const [at, setAt] = useState(0);
  const step = steps[at];
  const last = steps.length - 1;
  const proposals = useMemo(() => proposalsAfter(steps.slice(0, at + 1)), [steps, at]);
  const movers = acceptedIn(step).map(([from]) => from);
  const arrows = [...proposals].map(
    ([from, to]): Arrow => ({ from, to, kind: movers.includes(from) ? 'new' : undefined }),
  );
  if (step.kind === 'refusal') arrows.push({ from: step.from, to: step.to, kind: 'refused' });
  return (
    <>
      <div class="row">
        <Button unavailable={at === 0} onClick={() => setAt(at - 1)}>
          Back
        </Button>
        <Button primary unavailable={at === last} onClick={() => setAt(at + 1)}>
          Next step
        </Button>
        <label class="field grow">
          Step {at + 1} of {steps.length}
          <input
            type="range"
            min={1}
            max={steps.length}
            value={at + 1}
            onInput={(event) => setAt(event.currentTarget.valueAsNumber - 1)}
          />
        </label>
      </div>
      <p class="narration" role="status">
        {describeStep(step, proposalsAfter(steps.slice(0, at)))}
      </p>
      <div class="halves">
        <ListsView trace={trace} proposals={proposals} marked={peopleIn(step)} />
        <Ring
          names={DEMO_NAMES.slice(0, lists.length)}
          arrows={arrows}
          marked={peopleIn(step)}
          label="An arrow leads from each person to whoever holds their proposal."
        />
      </div>
    </>
  );
}

function ListsView({ trace, proposals, marked }: { trace: Trace; proposals: Proposals; marked: number[] }) {
  const entry = (person: number, other: number) => {
    if (isStruck(trace, proposals, person, other)) return <s>{DEMO_NAMES[other]}</s>;
    const proposed = proposals.get(person) === other ? 'proposed' : '';
    const held = proposerTo(proposals, person) === other ? 'held' : '';
    return <span class={`entry ${proposed} ${held}`}>{DEMO_NAMES[other]}</span>;
  };
  return (
    <div class="stack">
      <Scroller label="Everyone’s list">
        <table class="lists">
          <thead>
            <tr>
              <th scope="col">List of</th>
              {trace.lists[0].map((_, rank) => (
                <th key={rank} scope="col">
                  {ORDINALS[rank]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {trace.lists.map((list, person) => (
              <tr key={person} class={marked.includes(person) ? 'marked' : ''}>
                <th scope="row">{DEMO_NAMES[person]}</th>
                {list.map((other) => (
                  <td key={other}>{entry(person, other)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p class="hint row">
        <span class="entry proposed">proposed to</span>
        <span class="entry held">holds a proposal from</span>
        <s>ruled out</s>
      </p>
    </div>
  );
}
