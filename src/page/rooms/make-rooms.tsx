import { useEffect, useState } from 'preact/hooks';
import { Button } from '../parts/button';
import { Heading, Problem } from '../parts/messages';
import { counted } from '../parts/text';
import { uploadOf } from '../parts/upload';
import { type Choices, FIRST_CHOICES, type Source, type Task } from '../task';
import type { Card } from '../worker/result';
import { CheckStep } from './check-step';
import { ChooseStep } from './choose-step';
import { FileStep } from './file-step';
import { keepsPins } from './plan';
import { RoomsStep } from './rooms-step';
import { SAMPLE } from './sample';
import { Searching } from './searching';
import { useFile } from './use-file';
import { usePlans } from './use-plans';

const STEPS = {
  file: { tab: 'File', heading: 'From a spreadsheet to rooms' },
  check: { tab: 'Check', heading: 'Check how your file was read' },
  choose: { tab: 'Choose', heading: 'What would you like to make?' },
  rooms: { tab: 'Rooms', heading: 'Your rooms' },
};
type PageStep = keyof typeof STEPS;

const SAMPLE_SOURCE: Source = { upload: uploadOf('A sample class', SAMPLE), options: { groupColumn: 2 } };

/** The four steps, and what they share. */
export function MakeRooms() {
  const [step, setStep] = useState<PageStep>('file');
  const [choices, setChoices] = useState(FIRST_CHOICES);
  /** The rooms that were last downloaded or printed. */
  const [saved, setSaved] = useState<Card[]>();
  const file = useFile();
  const plans = usePlans();
  const { plan, search } = plans;
  const task = file.source && { source: file.source, choices };

  const isUnsaved = plan ? plan.result.rooms !== saved : file.answers.length > 0 || choices !== FIRST_CHOICES;
  useEffect(() => {
    const warn = (event: Event) => isUnsaved && event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [isUnsaved]);

  const go = (next: PageStep) => {
    plans.forgetError();
    setStep(next);
  };
  const change = (some: Partial<Choices>) => setChoices((choices) => ({ ...choices, ...some }));
  const isSample = file.source?.upload === SAMPLE_SOURCE.upload;
  const content = isSample ? '' : file.source?.upload.content;
  const open = (source: Source) => {
    const losses = [
      plan && isUnsaved && 'Your rooms have not been downloaded or printed, and will be lost.',
      !isSample &&
        file.answers.length > 0 &&
        'Your answers about the last file, and any column of groups, must be given again.',
    ].filter(Boolean);
    if (losses.length > 0 && !confirm(`${losses.join(' ')} Go on?`)) return;
    // The choices stay, since the new file is often the old one corrected.
    if (isSample) setChoices(FIRST_CHOICES);
    plans.clear();
    file.open(source);
    go('check');
  };
  const solve = async (task: Task) => {
    // A button beside the rooms may change a choice, but must not take back those that were made since.
    if (choices === plan?.task.choices) setChoices(task.choices);
    if (await plans.solve(task)) setStep('rooms');
  };

  const isOpen = {
    file: true,
    check: task !== undefined,
    choose: file.view?.ready,
    rooms: plan !== undefined,
  };
  const problem = plans.error && <Problem takesFocus title="That could not be done" text={plans.error} />;
  return (
    <>
      {search && <Searching search={search} onStop={plans.stop} />}
      <div class="stack loose" hidden={search !== undefined}>
        <nav aria-label="Steps" class="steps">
          {(Object.keys(STEPS) as PageStep[]).map((each, at) => (
            <button
              key={each}
              type="button"
              aria-current={each === step ? 'step' : undefined}
              disabled={each !== step && !isOpen[each]}
              onClick={() => go(each)}
            >
              <span class="number">{at + 1}</span> {STEPS[each].tab}
            </button>
          ))}
        </nav>
        {!search && <Heading key={step}>{STEPS[step].heading}</Heading>}
        {step === 'file' && (
          <FileStep
            cells={typeof content === 'string' ? content : ''}
            onUpload={(upload) => open({ upload, options: {} })}
            onSample={() => open(SAMPLE_SOURCE)}
          />
        )}
        {step === 'check' && <CheckStep file={file} onBack={() => go('file')} onNext={() => go('choose')} />}
        {step === 'choose' && task && (
          <ChooseStep
            choices={choices}
            change={change}
            file={file}
            onCheck={() => go('check')}
            onSolve={() => solve(task)}
          >
            {plan && plan.pins.size > 0 && (
              <p>
                {counted(plan.pins.size, 'pin')} will be{' '}
                {keepsPins(plan, task) ? 'kept.' : 'dropped, since the file or the rooms have changed.'}{' '}
                <Button quiet onClick={plans.unpinAll}>
                  Unpin everyone
                </Button>
              </p>
            )}
            {problem}
          </ChooseStep>
        )}
        {step === 'rooms' && plan && (
          <RoomsStep plan={plan} plans={plans} onSolve={solve} onSaved={() => setSaved(plan.result.rooms)}>
            {(plan.task.source !== file.source || plan.task.choices !== choices) && (
              <p class="callout notice">
                These rooms were made with other answers or choices than steps 2 and 3 show.{' '}
                <Button quiet onClick={() => go(file.ready ? 'choose' : 'check')}>
                  Make them again
                </Button>
              </p>
            )}
            {problem}
          </RoomsStep>
        )}
      </div>
    </>
  );
}
