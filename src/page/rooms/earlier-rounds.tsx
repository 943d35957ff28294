import { useMemo, useState } from 'preact/hooks';
import { messageOf } from '../../support/error';
import { Button } from '../parts/button';
import { ErrorBox } from '../parts/messages';
import { Name, Sentence } from '../parts/text';
import { FileButton, readUpload } from '../parts/upload';
import type { SettingsProps, Upload, WishFile } from '../task';
import { useJob } from '../use-job';
import { useRowFocus } from './use-row-focus';

export function EarlierRounds({ settings, change, wishFile }: SettingsProps & { wishFile?: WishFile }) {
  const { earlier, kind } = settings;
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
          Add the CSV files that you downloaded before, oldest first. People who have already shared will not
          share again{kind === 'rooms' && ', if that can be avoided'}.
        </p>
      </div>
      {earlier.map((upload, at) => (
        <div key={upload.id} class="entry-row">
          <Round wishFile={wishFile} upload={upload} />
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

function Round({ wishFile, upload }: { wishFile?: WishFile; upload: Upload }) {
  const input = useMemo(() => wishFile && { wishFile, upload }, [wishFile, upload]);
  const { output, error } = useJob('describeEarlier', input);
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
