import { counted } from '../parts/text';
import type { ColumnUse } from '../task';
import { ListedChanges } from './listed-changes';
import type { InputsState } from './use-inputs';

const GENDER_ANSWERS: Record<ColumnUse, string> = {
  apart: 'The genders are kept apart.',
  mix: 'The genders are mixed evenly.',
  neither: 'The genders are neither kept apart nor mixed evenly.',
};

interface GivenAnswersProps {
  inputs: InputsState;
  /** Gets the name that the answer was about, if there is one. */
  onTakeBack(name?: string): void;
}

/** The answers that apply to the current files. One that is taken back is asked again. */
export function GivenAnswers({ inputs, onTakeBack }: GivenAnswersProps) {
  const answers = inputs.decisions.map((decision) => ({
    text: decision.summary,
    takeBack() {
      onTakeBack(decision.kind === 'name' ? decision.text : undefined);
      inputs.change(({ decisions }) => ({ decisions: decisions.filter((each) => each !== decision) }));
    },
  }));
  const gender = inputs.current?.uses.gender;
  if (gender) {
    answers.push({
      text: GENDER_ANSWERS[gender],
      takeBack() {
        onTakeBack();
        inputs.change(({ uses }) => ({ uses: { others: uses.others } }));
      },
    });
  }
  if (answers.length === 0) return null;
  return (
    <details>
      <summary>You have given {counted(answers.length, 'answer')}, which you can change</summary>
      <ListedChanges
        items={answers}
        textOf={({ text }) => text}
        button="Change"
        onPress={({ takeBack }) => takeBack()}
      />
    </details>
  );
}
