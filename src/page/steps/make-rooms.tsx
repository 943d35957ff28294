import { useState } from 'preact/hooks';
import { CheckStep } from '../check/check-step';
import { PeopleEditor } from '../check/people-editor';
import { Questions } from '../check/question-card';
import { ChooseStep } from '../choose/choose-step';
import { Button } from '../parts/controls';
import { counted, ErrorBox, Heading } from '../parts/text';
import { isOutOfDate, keepsPins, updateTask } from '../rooms/plan';
import { RoomsStep } from '../rooms/rooms-step';
import type { Task, Work } from '../task';
import { FileStep } from './file-step';
import { SaveButton } from './save-button';
import { Searching } from './searching';
import { useWork } from './use-work';

const STEP_TITLES = {
  file: { tab: 'File', heading: 'From a spreadsheet to rooms' },
  check: { tab: 'Check', heading: 'Check how your file was read' },
  choose: { tab: 'Choose', heading: 'What would you like to make?' },
  rooms: { tab: 'Rooms', heading: 'Your rooms' },
};
type PageStep = keyof typeof STEP_TITLES;

/** The four steps, and what they share. */
export function MakeRooms() {
  const [step, setStep] = useState<PageStep>('file');
  const state = useWork();
  const { work, inputs, plans, isSample, setSettings } = state;
  const { plan, search } = plans;
  const task = work?.task;
  const update = plan && task && updateTask(plan, task);
  const isStale = plan !== undefined && task !== undefined && isOutOfDate(plan, task);

  const go = (next: PageStep) => {
    plans.clearError();
    setStep(next);
  };
  const show = (opened?: Pick<Work, 'plan'>) => opened && go(opened.plan ? 'rooms' : 'check');
  const solve = async (next: Task) => {
    // A button beside the rooms may change a setting, but must not overwrite what the user has changed since.
    if (!isStale) setSettings(next.settings);
    if (await plans.solve(next)) setStep('rooms');
  };

  const isAvailable = {
    file: true,
    check: task !== undefined,
    choose: inputs.view?.isRead,
    rooms: plan !== undefined,
  };
  const content = task?.inputs.wishes.content;
  const problem = plans.error && <ErrorBox takesFocus title="That could not be done" text={plans.error} />;
  return (
    <>
      {search && <Searching search={search} onStop={plans.stop} />}
      <div class="stack loose" hidden={search !== undefined}>
        <div class="row spread centred">
          <nav aria-label="Steps" class="steps">
            {(Object.keys(STEP_TITLES) as PageStep[]).map((each, at) => (
              <button
                key={each}
                type="button"
                aria-current={each === step ? 'step' : undefined}
                disabled={each !== step && !isAvailable[each]}
                onClick={() => go(each)}
              >
                <span class="number">{at + 1}</span> {STEP_TITLES[each].tab}
              </button>
            ))}
          </nav>
          {work && <SaveButton work={work} isSaved={state.isSaved} onSaved={state.markSaved} />}
        </div>
        {!search && <Heading key={step}>{STEP_TITLES[step].heading}</Heading>}
        {step === 'file' && (
          <FileStep
            key={work === undefined}
            cells={typeof content === 'string' && !isSample ? content : ''}
            onUpload={(upload) => state.openFile(upload).then(show)}
            onSample={() => state.openSample().then(show)}
            onStartAgain={work && !isSample ? state.startAgain : undefined}
          />
        )}
        {step === 'check' && <CheckStep inputs={inputs} onNext={() => go('choose')} />}
        {step === 'choose' && task && (
          <ChooseStep
            settings={task.settings}
            change={(changes) => setSettings((settings) => ({ ...settings, ...changes }))}
            inputs={inputs}
            hasRooms={plan !== undefined}
            onSolve={() => solve(task)}
            onUpdate={update && (() => solve(update))}
          >
            {plan && plan.pins.size > 0 && (
              <p>
                {counted(plan.pins.size, 'pin')} will be{' '}
                {keepsPins(plan, task)
                  ? 'kept.'
                  : update
                    ? 'kept only in an update.'
                    : 'removed, because the rooms have changed.'}{' '}
                <Button quiet onClick={plans.unpinAll}>
                  Unpin everyone
                </Button>
              </p>
            )}
            {problem}
          </ChooseStep>
        )}
        {step === 'rooms' && plan && work && (
          <RoomsStep
            plan={plan}
            plans={plans}
            onSolve={solve}
            handOut={{ title: work.title, onTitle: state.setTitle, isStale }}
          >
            <PeopleEditor inputs={inputs} />
            <Questions questions={inputs.view?.peopleQuestions ?? []} inputs={inputs} />
            {isStale && (
              <div class="callout notice row spread centred">
                <div class="grow">
                  <h2>These rooms are out of date.</h2>
                  <p>
                    The people, answers or settings have changed since these rooms were made, so they may
                    break a rule.
                  </p>
                </div>
                {inputs.view?.isRead === false && <Button onClick={() => go('check')}>Check the file</Button>}
                {inputs.view?.isRead && (
                  <Button
                    primary
                    unavailable={!inputs.isReady}
                    onClick={() => (update ? solve(update) : go('choose'))}
                  >
                    {update ? 'Update the rooms' : 'Make them again'}
                  </Button>
                )}
              </div>
            )}
            {problem}
          </RoomsStep>
        )}
      </div>
    </>
  );
}
