import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { Questions } from '../check/question-card';
import type { InputsState } from '../check/use-inputs';
import { Button, Checkbox, InputField, Select } from '../parts/controls';
import { counted } from '../parts/text';
import { type SettingsProps, TIME_LIMITS } from '../task';
import { ColumnUses } from './column-uses';
import { EarlierRounds } from './earlier-rounds';
import { PairRules } from './pair-rules';
import { RoomSizes } from './room-sizes';

interface ChooseStepProps extends SettingsProps {
  inputs: InputsState;
  /** Whether there are rooms already. */
  hasRooms: boolean;
  onSolve(): void;
  /** Set if those rooms can be updated. */
  onUpdate?(): void;
  /** Shown just above the button. */
  children: ComponentChildren;
}

export function ChooseStep({
  settings,
  change,
  inputs,
  hasRooms,
  onSolve,
  onUpdate,
  children,
}: ChooseStepProps) {
  const { kind } = settings;
  const form = useRef<HTMLFormElement>(null);
  const { view } = inputs;
  const refusals = view?.pairsApart ?? 0;
  const ifValid = (action: () => void) => () => form.current?.reportValidity() && action();
  return (
    <form ref={form} class="stack loose form" autocomplete="off" onSubmit={(event) => event.preventDefault()}>
      <fieldset class="halves kinds">
        <legend class="visually-hidden">What to make</legend>
        <Checkbox
          radio="kind"
          checked={kind === 'rooms'}
          onChange={() => change({ kind: 'rooms' })}
          label="Rooms of any size"
          hint="Puts as many people as possible with someone they chose. Best for trips."
        />
        <Checkbox
          radio="kind"
          checked={kind === 'pairs'}
          onChange={() => change({ kind: 'pairs' })}
          label="Stable pairs"
          hint="No two people would both rather have each other. Best when people are free to swap."
        />
      </fieldset>
      <section class="card stack">
        <h2>{kind === 'rooms' ? 'The rooms' : 'The pairs'}</h2>
        {kind === 'rooms' ? (
          <RoomSizes settings={settings} change={change} view={view} />
        ) : (
          <PairSettings settings={settings} change={change} />
        )}
      </section>
      <ColumnUses inputs={inputs} kind={kind} />
      <Questions questions={view?.peopleQuestions ?? []} inputs={inputs} />
      <section class="card stack">
        <div>
          <h2>
            Rules <span class="hint">optional</span>
          </h2>
          <p class="hint">
            The search always keeps to these rules.
            {refusals > 0 && ` Your file already keeps ${counted(refusals, 'pair')} apart.`}
          </p>
        </div>
        <PairRules
          title="Keep apart"
          view={view}
          pairs={settings.keepApart}
          onChange={(keepApart) => change({ keepApart })}
        />
        <PairRules
          title="Keep together"
          view={view}
          pairs={settings.keepTogether}
          onChange={(keepTogether) => change({ keepTogether })}
        />
      </section>
      <EarlierRounds settings={settings} change={change} inputs={inputs.current} />
      <details>
        <summary>More settings</summary>
        <div class="stack">
          <div class="row">
            <Select
              label="Search for up to"
              value={settings.timeLimit}
              options={TIME_LIMITS}
              onChange={(timeLimit) => change({ timeLimit })}
            />
            <InputField
              label="Lottery number"
              size={8}
              value={settings.seed}
              onInput={(event) => change({ seed: event.currentTarget.value })}
            />
          </div>
          <p class="hint">
            When several results are equally good, the lottery number picks one. A different number may give a
            different result.
          </p>
        </div>
      </details>
      {children}
      <div class="go row centred">
        {onUpdate && (
          <Button primary unavailable={!inputs.isReady} onClick={ifValid(onUpdate)}>
            Update the rooms
          </Button>
        )}
        <Button primary={!onUpdate} unavailable={!inputs.isReady} onClick={ifValid(onSolve)}>
          Make the {kind}
          {hasRooms && ' afresh'}
        </Button>
        <p class="hint">
          {view?.isReady === false
            ? 'First answer the questions below “Groups and balance”.'
            : hasRooms && (onUpdate ? 'An update moves as few people as it can.' : 'Anyone may be moved.')}
        </p>
      </div>
    </form>
  );
}

function PairSettings({ settings: { unlisted, pairEveryone, trio }, change }: SettingsProps) {
  return (
    <>
      <Checkbox
        checked={unlisted}
        onChange={(unlisted) => change({ unlisted })}
        label="People may share with someone they did not choose"
        hint="Otherwise, people are paired only if they chose each other, and the rest stay alone."
      />
      <Checkbox
        checked={pairEveryone}
        onChange={(pairEveryone) => change({ pairEveryone, trio: trio && pairEveryone })}
        label="Pair as many as possible, even if that is not stable"
      />
      <Checkbox
        checked={trio}
        onChange={(trio) => change({ trio, pairEveryone: pairEveryone || trio })}
        label="With an odd number of people, make one trio so that nobody is alone"
      />
    </>
  );
}
