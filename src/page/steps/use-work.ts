import { useState } from 'preact/hooks';
import { useInputs } from '../check/use-inputs';
import { useWindowEvent } from '../parts/hooks';
import { checkUpload, opener } from '../parts/upload';
import { roomsOf } from '../rooms/plan';
import { usePlans } from '../rooms/use-plans';
import { DEFAULT_SETTINGS, type Inputs, keyOf, type Upload, uploadOf, type Work } from '../task';
import { SAMPLE } from './sample';

const SAMPLE_NAME = 'A sample class';

const workFrom = (wishes: Upload, uses: Inputs['uses'] = { others: [] }): Work => ({
  title: '',
  task: {
    inputs: { wishes, decisions: [], edits: [], uses, formerPeople: [], formerRefusals: [] },
    settings: DEFAULT_SETTINGS,
  },
});

/** All the user's work, and the actions that replace it. Each of those resolves to the work that is then open. */
export function useWork() {
  const inputs = useInputs();
  const plans = usePlans();
  const [settings, setSettings] = useState(DEFAULT_SETTINGS);
  const [title, setTitle] = useState('');
  /** The work as it was last saved, or as it was opened. */
  const [kept, setKept] = useState<{ key: string; isInFile: boolean }>();
  const { plan } = plans;
  const work: Work | undefined = inputs.current && {
    title,
    task: { inputs: inputs.current, settings },
    plan: plan && { task: plan.task, rooms: roomsOf(plan), pins: [...plan.pins], proof: plan.result.proof },
  };
  const hasChanged = work !== undefined && keyOf(work) !== kept?.key;
  const isSample = inputs.current?.wishes.content === SAMPLE;
  useWindowEvent('beforeunload', (event) => hasChanged && event.preventDefault());

  async function open(next?: Work, isInFile = false) {
    if (hasChanged && !confirm('Your work has not been saved, and will be lost. Continue?')) return undefined;
    inputs.stopReading();
    await plans.open(next?.plan);
    inputs.open(next?.task.inputs);
    setSettings(next?.task.settings ?? DEFAULT_SETTINGS);
    setTitle(next?.title ?? '');
    setKept({ key: keyOf(next), isInFile });
    return next;
  }

  return {
    work,
    inputs,
    plans,
    isSample,
    isSaved: !hasChanged && kept?.isInFile === true,
    setSettings,
    setTitle,
    markSaved: () => setKept({ key: keyOf(work), isInFile: true }),
    startAgain: () => open(),
    openSample: () => open(workFrom(uploadOf(SAMPLE_NAME, SAMPLE), { gender: 'apart', others: [] })),
    /** Opens saved work or a first file of wishes. Any later file of wishes replaces that one, and keeps the rest. */
    async openFile(upload: Upload): Promise<Pick<Work, 'plan'> | undefined> {
      const kind = await checkUpload(upload, 'saved work');
      if (kind) return open(await opener.run('openWork', upload), true);
      if (!work || isSample) return open(workFrom(upload));
      inputs.replace({ wishes: upload });
      return {};
    },
  };
}
