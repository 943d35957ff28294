import { useState } from 'preact/hooks';
import { Button } from '../parts/controls';
import { useWindowEvent } from '../parts/hooks';
import { counted, ErrorBox, Heading } from '../parts/text';
import { uploadOf } from '../parts/upload';
import { DEFAULT_SETTINGS, type PageSettings, type Task, type WishFile } from '../task';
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

const STEP_TITLES = {
  file: { tab: 'File', heading: 'From a spreadsheet to rooms' },
  check: { tab: 'Check', heading: 'Check how your file was read' },
  choose: { tab: 'Choose', heading: 'What would you like to make?' },
  rooms: { tab: 'Rooms', heading: 'Your rooms' },
};
type PageStep = keyof typeof STEP_TITLES;

const SAMPLE_FILE: WishFile = { upload: uploadOf('A sample class', SAMPLE), options: { groupColumn: 2 } };

/** The four steps, and what they share. */
export function MakeRooms() {
  const [step, setStep] = useState<PageStep>('file');
  const [settings, setSettings] = useState(DEFAULT_SETTINGS);
  /** The rooms that were last downloaded or printed. */
  const [saved, setSaved] = useState<Card[]>();
  const file = useFile();
  const plans = usePlans();
  const { plan, search } = plans;
  const task = file.current && { wishFile: file.current, settings };

  const isUnsaved = plan
    ? plan.result.rooms !== saved
    : file.answers.length > 0 || settings !== DEFAULT_SETTINGS;
  useWindowEvent('beforeunload', (event) => isUnsaved && event.preventDefault());

  const go = (next: PageStep) => {
    plans.clearError();
    setStep(next);
  };
  const change = (changes: Partial<PageSettings>) => setSettings((settings) => ({ ...settings, ...changes }));
  const isSample = file.current?.upload === SAMPLE_FILE.upload;
  const content = file.current?.upload.content;
  const pastedCells = typeof content === 'string' && !isSample ? content : '';
  const open = (wishFile: WishFile) => {
    const losses = [
      plan && isUnsaved && 'Your rooms have not been downloaded or printed, and will be lost.',
      !isSample &&
        file.answers.length > 0 &&
        'You will need to answer any questions about the file again, and choose any column of groups again.',
    ].filter(Boolean);
    if (losses.length > 0 && !confirm(`${losses.join(' ')} Continue?`)) return;
    // The settings stay, since the new file is often the old one corrected.
    if (isSample) setSettings(DEFAULT_SETTINGS);
    plans.clear();
    file.open(wishFile);
    go('check');
  };
  const solve = async (task: Task) => {
    // A button beside the rooms may change a setting, but must not overwrite what the user has changed since.
    if (settings === plan?.task.settings) setSettings(task.settings);
    if (await plans.solve(task)) setStep('rooms');
  };

  const isAvailable = {
    file: true,
    check: task !== undefined,
    choose: file.view?.ready,
    rooms: plan !== undefined,
  };
  const problem = plans.error && <ErrorBox takesFocus title="That could not be done" text={plans.error} />;
  return (
    <>
      {search && <Searching search={search} onStop={plans.stop} />}
      <div class="stack loose" hidden={search !== undefined}>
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
        {!search && <Heading key={step}>{STEP_TITLES[step].heading}</Heading>}
        {step === 'file' && (
          <FileStep
            cells={pastedCells}
            onUpload={(upload) => open({ upload, options: {} })}
            onSample={() => open(SAMPLE_FILE)}
          />
        )}
        {step === 'check' && <CheckStep file={file} onBack={() => go('file')} onNext={() => go('choose')} />}
        {step === 'choose' && task && (
          <ChooseStep
            settings={settings}
            change={change}
            file={file}
            onCheck={() => go('check')}
            onSolve={() => solve(task)}
          >
            {plan && plan.pins.size > 0 && (
              <p>
                {counted(plan.pins.size, 'pin')} will be{' '}
                {keepsPins(plan, task) ? 'kept.' : 'removed, because the file or the rooms have changed.'}{' '}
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
            {(plan.task.wishFile !== file.current || plan.task.settings !== settings) && (
              <p class="callout notice">
                These rooms do not match your current answers and settings in steps 2 and 3.{' '}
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
