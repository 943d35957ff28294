import { inspectDecided } from '../../io/inspect/apply-decisions';
import { errorOf } from '../../support/error';
import { type Inputs, keyOf } from '../task';
import { labelsOf } from './labels';
import { askAboutAdded, askAboutFormerRefusals, askAboutRespelt } from './newer-file';
import { editedPeople } from './people';

/** Every job carries the inputs, so the latest result is kept. */
function keepingLatest<Input, Output>(compute: (input: Input) => Output): (input: Input) => Output {
  let latest: { key: string; output: Output } | undefined;
  return (input) => {
    const key = keyOf(input);
    if (latest?.key !== key) latest = { key, output: compute(input) };
    return latest.output;
  };
}

type FilesToInspect = Pick<Inputs, 'wishes' | 'roster' | 'decisions'> & { addedPeople: string[] };

const inspect = keepingLatest(async ({ wishes, roster, decisions, addedPeople }: FilesToInspect) => {
  const file = { content: wishes.content, roster: roster?.content, decisions, addedPeople };
  const { applied, ...inspection } = await inspectDecided(file);
  return { inspection, isApplied: decisions.map((decision) => applied.has(decision)) };
});

/** The files as they are read, with the people and their labels, even while questions are open. */
export const readInputs = keepingLatest(async (inputs: Inputs) => {
  const { wishes, roster, decisions, edits } = inputs;
  const addedPeople = edits.filter(({ kind }) => kind === 'add').map(({ person }) => person);
  const { inspection, isApplied } = await inspect({ wishes, roster, decisions, addedPeople });
  const people = editedPeople(inspection, inputs);
  const labels = labelsOf(people.all, inspection.traits, inputs);
  const isRead = inspection.parsed !== undefined && inspection.questions.length === 0 && !people.clash;
  // The people must be known first, or these could be about names that are not people.
  const peopleQuestions = isRead
    ? [
        ...askAboutRespelt(people, edits),
        ...askAboutAdded(inspection, people, edits),
        ...askAboutFormerRefusals(people, inputs, isApplied),
        ...labels.questions,
      ]
    : [];
  const isReady = isRead && peopleQuestions.length === 0;
  return { inspection, isApplied, people, labels, peopleQuestions, isRead, isReady };
});

export type ReadInputs = Awaited<ReturnType<typeof readInputs>>;

export async function readyInputs(inputs: Inputs): Promise<ReadInputs> {
  const read = await readInputs(inputs);
  if (read.isReady) return read;
  throw errorOf('AMBIGUOUS_FILE', 'A question about the file is still open.');
}
