import { useMemo, useState } from 'preact/hooks';
import type { ParseOptions } from '../../io/reading/options';
import { type FileQuestion, type Reply, withSettings } from '../../io/reading/questions';
import { Button } from '../parts/button';
import { menuOf, Select } from '../parts/fields';
import { Sentence } from '../parts/text';

interface QuestionProps {
  question: FileQuestion;
  onReply(reply: Reply): void;
  /** With these, a name can be said to mean anyone at all, as a nickname may. */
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
  const menu = useMemo(() => menuOf(people, 'Someone else…'), [people]);
  const buttonOf = (reply: Reply) => (
    <Button key={reply.label} onClick={() => onReply(reply)}>
      <span>
        <Sentence>{reply.label}</Sentence>
      </span>
    </Button>
  );
  return (
    <fieldset class="question callout notice" tabIndex={-1} onClickCapture={ignoreSecondClick}>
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

/** One answer for all the names that are still unknown. */
export function AllUnknown({
  options,
  onReply,
}: {
  options: ParseOptions;
  onReply(text: string, reply: Reply): void;
}) {
  const text = 'Or, once no slips of spelling are left, answer for all the unknown names at once.';
  const replies: Reply[] = [
    { label: 'They are all people who did not answer', options: { ...options, unknown: 'add' } },
    { label: 'They are not coming, so leave them out', options: { ...options, unknown: 'ignore' } },
  ];
  return (
    <div class="shortcut">
      <QuestionCard
        question={{ text, replies }}
        options={options}
        onReply={(reply) => onReply('The unknown names:', reply)}
      />
    </div>
  );
}
