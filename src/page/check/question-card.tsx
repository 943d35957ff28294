import type { ComponentChildren } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { nameDecision, type OpenName } from '../name-decision';
import { Button, peopleMenu, Select } from '../parts/controls';
import { counted, Sentence } from '../parts/text';
import type { Addition, Question } from '../worker/questions';
import type { InputsState } from './use-inputs';

/** More would be slow to draw. The others follow as these are answered. */
const MAX_QUESTIONS_SHOWN = 30;

/** The second half of a double click would answer the next question, which has moved under the pointer. */
const ignoreSecondClick = (event: MouseEvent) => event.detail > 1 && event.stopPropagation();

export const QuestionBox = ({ children }: { children: ComponentChildren }) => (
  <fieldset class="question callout notice stack tight" tabIndex={-1} onClickCapture={ignoreSecondClick}>
    {children}
  </fieldset>
);

interface QuestionsProps {
  questions: Question[];
  inputs: InputsState;
  onReply?(addition: Addition): void;
}

export function Questions({ questions, inputs, onReply = inputs.add }: QuestionsProps) {
  const people = inputs.view?.people;
  const menu = useMemo(() => peopleMenu(people ?? [], 'Someone else…'), [people]);
  const hidden = questions.length - MAX_QUESTIONS_SHOWN;
  return (
    <>
      {questions.slice(0, MAX_QUESTIONS_SHOWN).map(({ text, replies, name, isRefusal }) => (
        <QuestionBox key={text}>
          <legend>
            {isRefusal && <span class="tag broken">Refusal</span>} <Sentence>{text}</Sentence>
          </legend>
          <div class="row">
            {replies.map(({ label, ...addition }) => (
              <Button key={label} onClick={() => onReply(addition)}>
                <Sentence>{label}</Sentence>
              </Button>
            ))}
            {name && <SomeoneElse name={name} menu={menu} onReply={onReply} />}
          </div>
        </QuestionBox>
      ))}
      {hidden > 0 && <p class="hint">{counted(hidden, 'more question')} will follow.</p>}
    </>
  );
}

interface SomeoneElseProps {
  name: OpenName;
  menu: [string, string][];
  onReply(addition: Addition): void;
}

function SomeoneElse({ name, menu, onReply }: SomeoneElseProps) {
  const [meant, setMeant] = useState('');
  return (
    <>
      <Select hideLabel label="Someone else" value={meant} options={menu} onChange={setMeant} />
      {meant && (
        <Button onClick={() => onReply({ decisions: [nameDecision(name, meant)] })}>
          <Sentence>{`It is "${new Map(menu).get(meant)}"`}</Sentence>
        </Button>
      )}
    </>
  );
}
