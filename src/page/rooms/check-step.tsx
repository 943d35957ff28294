import { useEffect, useRef } from 'preact/hooks';
import type { Reply } from '../../io/reading/questions';
import { Button } from '../parts/button';
import { Notes, Problem, Sentences } from '../parts/messages';
import { counted, Name, Sentence } from '../parts/text';
import type { FileView } from '../worker/read';
import { Conventions } from './conventions';
import { FileTable } from './file-table';
import { AllUnknown, QuestionCard } from './question';
import type { FileState } from './use-file';

/** From so many unknown names on, one answer can serve for all. */
const MANY_UNKNOWN = 4;

export function CheckStep({ file, onBack, onNext }: { file: FileState; onBack(): void; onNext(): void }) {
  const { view, source, error, answers } = file;
  const top = useRef<HTMLDivElement>(null);
  const isAnswered = useRef(false);
  // An answered question vanishes with its button, so the focus goes to whatever comes next.
  useEffect(() => {
    if (isAnswered.current) top.current?.querySelector<HTMLElement>('.question, .primary')?.focus();
    isAnswered.current = false;
  }, [view]);
  const answer = (question: string, { label, options }: Reply) => {
    isAnswered.current = true;
    file.settle(`${question} ${label}.`, options);
  };
  const undo = () => {
    isAnswered.current = true;
    file.undo();
  };

  if (!source || !(view || error)) return <p role="status">Reading the file…</p>;
  const questions = view?.questions ?? [];
  return (
    <>
      <div ref={top} class="stack">
        {error && (
          <Problem title="This file cannot be read as it stands" text={error}>
            <p>
              {view?.isTable
                ? 'Say what each column holds in the table below, or correct the file and open it again.'
                : 'Correct the file, and open it again.'}
            </p>
            <div>
              <Button onClick={onBack}>Open another file</Button>
            </div>
          </Problem>
        )}
        <p role="status" class={questions.length > 0 ? 'lead' : 'unseen'}>
          {questions.length > 0 &&
            `Please answer ${questions.length === 1 ? 'this question' : `these ${questions.length} questions`} first, so that no wish is lost or misread.`}
        </p>
        {questions.map((question) => (
          <QuestionCard
            key={question.text}
            question={question}
            people={view?.people ?? []}
            options={source.options}
            onReply={(reply) => answer(question.text, reply)}
          />
        ))}
        {questions.filter(({ aliasKey }) => aliasKey !== undefined).length >= MANY_UNKNOWN && (
          <AllUnknown options={source.options} onReply={answer} />
        )}
        {view?.ready && (
          <div class="callout good summary">
            <div role="status">
              <h2>{summaryOf(view)}</h2>
              <p>
                {view.example ? (
                  <Sentence>{`For example, ${view.example}`}</Sentence>
                ) : (
                  'No wishes were found. If the file has some, mark their columns below.'
                )}
              </p>
            </div>
            <Button primary unavailable={!file.ready} onClick={onNext}>
              Looks right, continue
            </Button>
          </div>
        )}
        {answers.length > 0 && (
          <div class="row spread">
            <details>
              <summary>{counted(answers.length, 'answer')} from you</summary>
              <Sentences items={answers} most={Infinity} />
            </details>
            <Button quiet onClick={undo}>
              Undo my last answer
            </Button>
          </div>
        )}
        <Notes notes={view?.notes ?? []} />
      </div>
      {view && (view.rows.length > 0 || view.sheets.length > 1) && (
        <section class="card stack">
          <div>
            <h2>
              <Name>{source.upload.name}</Name>
            </h2>
            {view.isTable && (
              <p class="hint">The menu above each column says how it is read. Change any that is wrong.</p>
            )}
          </div>
          <Conventions file={file} view={view} options={source.options} />
          <FileTable view={view} onRole={file.setRole} />
        </section>
      )}
    </>
  );
}

function summaryOf({ people, groups, refusals }: FileView): string {
  const inGroups = groups.length > 0 ? ` in ${counted(groups.length, 'group')}` : '';
  const apart = refusals > 0 ? `, with ${counted(refusals, 'pair')} to keep apart` : '';
  return `${counted(people.length, 'person', 'people')}${inGroups}${apart}`;
}
