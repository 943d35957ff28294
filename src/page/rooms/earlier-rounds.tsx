import { useMemo, useState } from 'preact/hooks';
import { messageOf } from '../../support/error';
import { Button } from '../parts/button';
import { Problem } from '../parts/messages';
import { Name, Sentence } from '../parts/text';
import { FileButton, readUpload } from '../parts/upload';
import type { ChoicesProps, Source, Upload } from '../task';
import { useJob } from '../use-job';
import { useRowFocus } from './use-row-focus';

export function EarlierRounds({
  choices: { earlier, kind },
  change,
  source,
}: ChoicesProps & { source?: Source }) {
  const [error, setError] = useState<string>();
  const box = useRowFocus<HTMLElement>(earlier.length);
  const add = async (files: File[]) => {
    try {
      const oldestFirst = files.toSorted((a, b) => a.lastModified - b.lastModified);
      change({ earlier: [...earlier, ...(await Promise.all(oldestFirst.map(readUpload)))] });
      setError(undefined);
    } catch (error) {
      setError(messageOf(error));
    }
  };
  return (
    <section ref={box} class="card stack">
      <div>
        <h2>
          Earlier rounds <span class="hint">optional</span>
        </h2>
        <p class="hint">
          Add the CSV files that you downloaded before, oldest first. People who have shared do not share
          again{kind === 'rooms' && ', if that can be avoided'}.
        </p>
      </div>
      {earlier.map((upload, at) => (
        <div key={upload.id} class="entry-row">
          <Round source={source} upload={upload} />
          <Button
            quiet
            label={`Remove ${upload.name}`}
            onClick={() => change({ earlier: earlier.toSpliced(at, 1) })}
          >
            Remove
          </Button>
        </div>
      ))}
      {error && <Problem title="The file was not opened" text={error} />}
      <div class="add">
        <FileButton multiple onFiles={add}>
          Add an earlier round
        </FileButton>
      </div>
    </section>
  );
}

function Round({ source, upload }: { source?: Source; upload: Upload }) {
  const { output, error } = useJob(
    'describeEarlier',
    useMemo(() => source && { source, upload }, [source, upload]),
  );
  return (
    <p role="status">
      <b>
        <Name>{upload.name}</Name>
      </b>{' '}
      <span class={error ? 'short lines' : 'hint'}>
        <Sentence>{error ?? output ?? ''}</Sentence>
      </span>
    </p>
  );
}
