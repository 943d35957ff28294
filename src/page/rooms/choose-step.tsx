import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { Button } from '../parts/button';
import { Select, Tick } from '../parts/fields';
import { counted } from '../parts/text';
import { type ChoicesProps, TIME_LIMITS } from '../task';
import { Couples } from './couples';
import { EarlierRounds } from './earlier-rounds';
import { GroupColumn } from './group-column';
import { RoomSizes } from './room-sizes';
import type { FileState } from './use-file';

interface StepProps extends ChoicesProps {
  file: FileState;
  onCheck(): void;
  onSolve(): void;
  /** What stands just above the button. */
  children: ComponentChildren;
}

export function ChooseStep({ choices, change, file, onCheck, onSolve, children }: StepProps) {
  const { kind } = choices;
  const form = useRef<HTMLFormElement>(null);
  const people = file.view?.people ?? [];
  const refusals = file.view?.refusals ?? 0;
  return (
    <form ref={form} class="stack loose form" autocomplete="off" onSubmit={(event) => event.preventDefault()}>
      <fieldset class="halves kinds">
        <legend class="unseen">What to make</legend>
        <Tick
          radio="kind"
          checked={kind === 'rooms'}
          onChange={() => change({ kind: 'rooms' })}
          label="Rooms of any size"
          hint="As many people as possible are with someone they chose. Best for trips."
        />
        <Tick
          radio="kind"
          checked={kind === 'pairs'}
          onChange={() => change({ kind: 'pairs' })}
          label="Stable pairs"
          hint="No two people would both rather have each other. Best when people are free to swap."
        />
      </fieldset>
      <section class="card stack">
        <h2>{kind === 'rooms' ? 'The rooms' : 'The pairs'}</h2>
        <GroupColumn file={file} onCheck={onCheck} />
        {kind === 'rooms' ? (
          <RoomSizes choices={choices} change={change} view={file.view} />
        ) : (
          <PairChoices choices={choices} change={change} />
        )}
      </section>
      <section class="card stack">
        <div>
          <h2>
            Rules <span class="hint">optional</span>
          </h2>
          <p class="hint">
            A rule is never broken.
            {refusals > 0 && ` Your file already keeps ${counted(refusals, 'pair')} apart.`}
          </p>
        </div>
        <Couples
          title="Keep apart"
          people={people}
          couples={choices.keepApart}
          onChange={(keepApart) => change({ keepApart })}
        />
        <Couples
          title="Keep together"
          people={people}
          couples={choices.keepTogether}
          onChange={(keepTogether) => change({ keepTogether })}
        />
      </section>
      <EarlierRounds choices={choices} change={change} source={file.source} />
      <details>
        <summary>More settings</summary>
        <div class="stack">
          <div class="row">
            <Select
              label="Search for up to"
              value={choices.timeLimit}
              options={TIME_LIMITS}
              onChange={(timeLimit) => change({ timeLimit })}
            />
            <label class="field">
              Lottery number
              <input
                type="text"
                size={8}
                value={choices.seed}
                onInput={(event) => change({ seed: event.currentTarget.value })}
              />
            </label>
          </div>
          <p class="hint">
            The lottery number chooses among rooms that are equally good. Another number may give other rooms.
          </p>
        </div>
      </details>
      {children}
      <div class="go">
        <Button primary unavailable={!file.ready} onClick={() => form.current?.reportValidity() && onSolve()}>
          Make the {kind}
        </Button>
      </div>
    </form>
  );
}

function PairChoices({ choices: { unlisted, pairEveryone, trio }, change }: ChoicesProps) {
  return (
    <>
      <Tick
        checked={unlisted}
        onChange={(unlisted) => change({ unlisted })}
        label="People may share with someone whom they did not choose"
        hint="Otherwise only two who chose each other are paired, and the rest stay alone."
      />
      <Tick
        checked={pairEveryone}
        onChange={(pairEveryone) => change({ pairEveryone, trio: trio && pairEveryone })}
        label="Pair as many as possible, even if that is not stable"
      />
      <Tick
        checked={trio}
        onChange={(trio) => change({ trio, pairEveryone: pairEveryone || trio })}
        label="With an odd number, make one trio and leave nobody alone"
      />
    </>
  );
}
