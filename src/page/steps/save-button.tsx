import { background } from '../background';
import { Button } from '../parts/controls';
import { useAction } from '../parts/hooks';
import { ErrorBox } from '../parts/text';
import { download } from '../parts/upload';
import { SAVED_WORK_ENDING, type Work } from '../task';

/** Windows forbids the most characters in a file's name. */
const fileNameOf = (title: string) =>
  (title
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-')
    .slice(0, 60) ?? 'rooms') + SAVED_WORK_ENDING;

export function SaveButton({ work, isSaved, onSaved }: { work: Work; isSaved: boolean; onSaved(): void }) {
  const { run, error } = useAction();
  const save = () =>
    run(async () => {
      download(fileNameOf(work.title), await background.run('saveWork', work), 'application/json');
      onSaved();
    });
  return (
    <>
      <div class="save">
        <p class="hint" role="status">
          {isSaved ? 'Saved. The' : 'The saved'} file holds everyone’s wishes, so keep it private. Step 1
          opens it.
        </p>
        <Button onClick={save}>Save</Button>
      </div>
      {error && <ErrorBox title="Nothing was saved" text={error} />}
    </>
  );
}
