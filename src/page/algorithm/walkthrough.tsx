import { useState } from 'preact/hooks';
import { nth } from '../../explain/ranks';
import { Button, InputField, Select } from '../parts/controls';
import { useJob } from '../parts/hooks';
import { type Arrow, Ring } from '../parts/ring';
import { columnHeadings, ScrollingTable } from '../parts/table';
import type { Trace } from '../worker/algorithm';
import {
  acceptedIn,
  DEMO_NAMES,
  describeStep,
  isRuledOut,
  type Proposals,
  peopleIn,
  proposalsAfter,
  proposerTo,
} from './replay';

const PEOPLE_MENU = [4, 6, 8].map((n) => [n, String(n)] as const);
const OUTCOMES = [
  [true, 'Stable pairs'],
  [false, 'No stable pairs'],
] as const;

export function Walkthrough() {
  const [instance, setInstance] = useState({ n: 6, solvable: true, seed: 1 });
  const trace = useJob('traceSteps', instance).output;
  return (
    <section class="card stack" aria-labelledby="steps-heading">
      <h2 id="steps-heading">One step at a time</h2>
      <div class="row">
        <Select
          label="People"
          value={instance.n}
          options={PEOPLE_MENU}
          onChange={(n) => setInstance({ ...instance, n })}
        />
        <Select
          label="Outcome"
          value={instance.solvable}
          options={OUTCOMES}
          onChange={(solvable) => setInstance({ ...instance, solvable })}
        />
        <Button onClick={() => setInstance({ ...instance, seed: (trace?.seed ?? 0) + 1 })}>
          Try other wishes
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
  const proposals = proposalsAfter(steps.slice(0, at + 1));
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
        <InputField
          grow
          label={`Step ${at + 1} of ${steps.length}`}
          type="range"
          min={1}
          max={steps.length}
          value={at + 1}
          onInput={(event) => setAt(event.currentTarget.valueAsNumber - 1)}
        />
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
  const ranks = trace.lists[0].map((_, at) => nth(at + 1));
  const entry = (person: number, other: number) => {
    if (isRuledOut(trace, proposals, person, other)) return <s>{DEMO_NAMES[other]}</s>;
    const proposed = proposals.get(person) === other ? 'proposed' : '';
    const held = proposerTo(proposals, person) === other ? 'held' : '';
    return <span class={`entry ${proposed} ${held}`}>{DEMO_NAMES[other]}</span>;
  };
  return (
    <div class="stack">
      <ScrollingTable label="Everyone’s list" class="lists" head={columnHeadings(['List of', ...ranks])}>
        {trace.lists.map((list, person) => (
          <tr key={person} class={marked.includes(person) ? 'marked' : ''}>
            <th scope="row">{DEMO_NAMES[person]}</th>
            {list.map((other) => (
              <td key={other}>{entry(person, other)}</td>
            ))}
          </tr>
        ))}
      </ScrollingTable>
      <p class="hint row">
        <span class="entry proposed">proposed to</span>
        <span class="entry held">holds a proposal from</span>
        <s>ruled out</s>
      </p>
    </div>
  );
}
