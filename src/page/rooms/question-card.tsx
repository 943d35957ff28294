import { useMemo, useState } from 'preact/hooks';
import type { ParseOptions } from '../../io/reading/options';
import { type FileQuestion, type Reply, withSettings } from '../../io/reading/questions';
import { Button, peopleMenu, Select } from '../parts/controls';
import { Sentence } from '../parts/text';

interface QuestionProps {
  question: FileQuestion;
  onReply(reply: Reply): void;
  /** Everyone in the file. An unknown name could be a nickname for any of them. */
  people?: string[];
  options: ParseOptions;
}

/** The second half of a double click would answer the next question, which has moved under the pointer. */
const ignoreSecondClick = (event: MouseEvent) => event.detail > 1 && event.stopPropagation();

export function QuestionCard({
  question: { text, replies, aliasKey },
  onReply,
  people = [],
  options,
}: QuestionProps) {
  const [meant, setMeant] = useState('');
  const menu = useMemo(() => peopleMenu(people, 'Someone else…'), [people]);
  const buttonOf = (reply: Reply) => (
    <Button key={reply.label} onClick={() => onReply(reply)}>
      <Sentence>{reply.label}</Sentence>
    </Button>
  );
  return (
    <fieldset class="question callout notice stack" tabIndex={-1} onClickCapture={ignoreSecondClick}>
      <legend>
        <Sentence>{text}</Sentence>
      </legend>
      <div class="row">
        {replies.map(buttonOf)}
        {aliasKey !== undefined && (
          <>
            <Select hideLabel label="Someone else" value={meant} options={menu} onChange={setMeant} />
            {meant &&
              buttonOf({
                label: `It is "${meant}"`,
                options: withSettings(options, { aliases: { [aliasKey]: meant } }),
              })}
          </>
        )}
      </div>
    </fieldset>
  );
}

export const allUnknownQuestion = (options: ParseOptions): FileQuestion => ({
  text: 'If none of the remaining unknown names is a spelling mistake, you can answer for all of them at once.',
  replies: [
    { label: 'They are all people who did not answer', options: { ...options, unknown: 'add' } },
    { label: 'They are not coming, so leave them out', options: { ...options, unknown: 'ignore' } },
  ],
});
