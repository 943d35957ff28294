import { useEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../parts/controls';
import { counted, countedPeople, ErrorBox, Name, Notes, Sentence } from '../parts/text';
import type { Addition, Question } from '../worker/questions';
import type { FileView } from '../worker/read';
import { FileTable } from './file-table';
import { Files } from './files';
import { GivenAnswers } from './given-answers';
import { LikelyMatches } from './likely-matches';
import { PeopleEditor } from './people-editor';
import { Questions } from './question-card';
import { ReadingMenus } from './reading-menus';
import type { InputsState } from './use-inputs';

export function CheckStep({ inputs, onNext }: { inputs: InputsState; onNext(): void }) {
  const { view, current, error } = inputs;
  /** The names whose likely match the user has doubted, or whose answer they have taken back, the latest last. */
  const [reopened, setReopened] = useState<string[]>([]);
  const top = useRef<HTMLDivElement>(null);
  const isAnswered = useRef(false);
  // An answered question vanishes with its button, so the focus goes to whatever comes next.
  const focusNext = () => top.current?.querySelector<HTMLElement>('.question, .primary')?.focus();
  useEffect(() => {
    if (isAnswered.current) focusNext();
    isAnswered.current = false;
  }, [view]);
  useEffect(() => void (reopened.length > 0 && focusNext()), [reopened]);
  const answer = (addition: Addition) => {
    isAnswered.current = true;
    inputs.add(addition);
  };
  const undo = () => {
    isAnswered.current = true;
    inputs.undo();
  };
  const reopen = (text: string) => setReopened([...reopened, text]);
  const takeBack = (name?: string) => {
    isAnswered.current = true;
    if (name !== undefined) reopen(name);
  };

  const all = [...(view?.questions ?? []), ...(view?.peopleQuestions ?? [])];
  const whenReopened = ({ name }: Question) => (name ? reopened.lastIndexOf(name.text) : -1);
  const isLikely = (question: Question) => question.likely !== undefined && whenReopened(question) < 0;
  const likely = all.filter(isLikely);
  const single = all
    .filter((each) => !isLikely(each))
    .sort((one, two) => whenReopened(two) - whenReopened(one));
  const open = single.length + Math.min(1, likely.length);
  return (
    <>
      <Files inputs={inputs} />
      <div ref={top} class="stack">
        {error && (
          <ErrorBox title="This file could not be read" text={error}>
            <p>
              {view?.isTable && 'Choose what each column contains in the table below, or '}
              {view?.isTable ? 'correct' : 'Correct'} the file and choose it again.
            </p>
          </ErrorBox>
        )}
        <p role="status" class={open > 0 || !(view || error) ? 'lead' : 'visually-hidden'}>
          {!(view || error) && 'Reading the file…'}
          {open > 0 &&
            `Please answer ${open === 1 ? 'this question' : `these ${open} questions`} first, so that nothing is lost or misread.`}
        </p>
        <Questions questions={single} inputs={inputs} onReply={answer} />
        <LikelyMatches questions={likely} onAccept={answer} onDoubt={reopen} />
        {view?.isReady && (
          <div class="callout good row spread centred">
            <div role="status">
              <h2>{summaryOf(view)}</h2>
              <p>
                {view.example ? (
                  <Sentence>{`For example, ${view.example}`}</Sentence>
                ) : (
                  'No wishes were found. If the file has some, choose “Wish” above their columns.'
                )}
              </p>
            </div>
            <Button primary unavailable={!inputs.isReady} onClick={onNext}>
              Looks right, continue
            </Button>
          </div>
        )}
        {inputs.canUndo && (
          <div>
            <Button quiet onClick={undo}>
              Undo my last change
            </Button>
          </div>
        )}
        <GivenAnswers inputs={inputs} onTakeBack={takeBack} />
        <PeopleEditor inputs={inputs} />
        <Notes notes={view?.notes} />
      </div>
      {view && current && (view.rows.length > 0 || view.sheets.length > 1) && (
        <section class="card stack">
          <div>
            <h2>
              <Name>{current.wishes.name}</Name>
            </h2>
            {view.isTable && (
              <p class="hint">The menu above each column shows how it was read. Change any that are wrong.</p>
            )}
          </div>
          <ReadingMenus view={view} inputs={inputs} />
          <FileTable key={`${view.sheet} ${view.columns.length}`} view={view} inputs={inputs} />
        </section>
      )}
    </>
  );
}

function summaryOf({ people, groups, pairsApart }: FileView): string {
  const inGroups = groups.length > 0 ? ` in ${counted(groups.length, 'group')}` : '';
  const apart = pairsApart > 0 ? `, with ${counted(pairsApart, 'pair')} to keep apart` : '';
  const silent = people.filter(({ hasAnswered }) => !hasAnswered).length;
  return `${countedPeople(people.length)}${inGroups}${apart}.${silent > 0 ? ` ${silent} did not answer.` : ''}`;
}
