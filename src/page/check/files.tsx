import { listOf } from '../../support/words';
import { Button } from '../parts/controls';
import { useAction } from '../parts/hooks';
import { ErrorBox, Name, Sentence } from '../parts/text';
import { FileButton, readCheckedUpload } from '../parts/upload';
import type { InputsState } from './use-inputs';

/** The file of wishes and the roster, with the buttons that replace them. */
export function Files({ inputs }: { inputs: InputsState }) {
  const { run, error } = useAction();
  if (!inputs.current) return null;
  const { wishes, roster } = inputs.current;
  const headings = inputs.view?.rosterHeadings ?? [];
  const load =
    (key: 'wishes' | 'roster') =>
    ([file]: File[]) =>
      run(async () => inputs.replace({ [key]: await readCheckedUpload(file) }));
  return (
    <>
      <section class="card halves files" aria-label="Files">
        <div class="row spread centred">
          <p>
            <b>Wishes:</b> <Name>{wishes.name}</Name>
            <span class="hint">A newer file keeps your answers, rules and rooms.</span>
          </p>
          <FileButton onFiles={load('wishes')}>Use a newer file</FileButton>
        </div>
        <div class="row spread centred">
          <p>
            <b>Roster:</b> <Name>{roster?.name ?? 'none'}</Name>
            <span class="hint">
              {!roster && 'Your list of who is coming. It saves many questions.'}
              {roster && headings.length > 0 && (
                <Sentence>{`The names are from ${listOf(headings)}.`}</Sentence>
              )}
            </span>
          </p>
          <div class="row centred">
            <FileButton onFiles={load('roster')}>{roster ? 'Replace the roster' : 'Add a roster'}</FileButton>
            {roster && (
              <Button quiet label="Remove the roster" onClick={() => inputs.replace({ roster: undefined })}>
                Remove
              </Button>
            )}
          </div>
        </div>
      </section>
      {error && <ErrorBox title="That file was not used" text={error} />}
    </>
  );
}
