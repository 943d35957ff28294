import { useMemo } from 'preact/hooks';
import { Button } from '../parts/controls';
import { useAction, useJob, useRowFocus } from '../parts/hooks';
import { ErrorBox, Name, Sentence } from '../parts/text';
import { FileButton, readCheckedUpload } from '../parts/upload';
import type { Inputs, SettingsProps, Upload } from '../task';

export function EarlierRounds({ settings, change, inputs }: SettingsProps & { inputs?: Inputs }) {
  const { earlier, kind } = settings;
  const { run, error } = useAction();
  const box = useRowFocus<HTMLElement>(earlier.length);
  const add = (files: File[]) =>
    run(async () => {
      const oldestFirst = files.toSorted((a, b) => a.lastModified - b.lastModified);
      change({
        earlier: [
          ...earlier,
          ...(await Promise.all(oldestFirst.map((file) => readCheckedUpload(file, 'rooms')))),
        ],
      });
    });
  return (
    <section ref={box} class="card stack">
      <div>
        <h2>
          Earlier rounds <span class="hint">optional</span>
        </h2>
        <p class="hint">
          Add the CSV files that you downloaded before, oldest first. People who have already shared will not
          share again{kind === 'rooms' && ', if that can be avoided'}.
        </p>
      </div>
      {earlier.map((upload, at) => (
        <div key={upload.id} class="entry-row">
          <Round inputs={inputs} upload={upload} />
          <Button
            quiet
            label={`Remove ${upload.name}`}
            onClick={() => change({ earlier: earlier.toSpliced(at, 1) })}
          >
            Remove
          </Button>
        </div>
      ))}
      {error && <ErrorBox title="The file could not be opened" text={error} />}
      <div class="add">
        <FileButton multiple onFiles={add}>
          Add an earlier round
        </FileButton>
      </div>
    </section>
  );
}

function Round({ inputs, upload }: { inputs?: Inputs; upload: Upload }) {
  const input = useMemo(() => inputs && { inputs, upload }, [inputs, upload]);
  const { output, error } = useJob('describeEarlier', input);
  return (
    <p role="status">
      <b>
        <Name>{upload.name}</Name>
      </b>{' '}
      <span class={error ? 'error lines' : 'hint'}>
        <Sentence>{error ?? output ?? ''}</Sentence>
      </span>
    </p>
  );
}
