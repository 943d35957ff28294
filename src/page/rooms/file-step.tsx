import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../support/error';
import { Button } from '../parts/button';
import { Problem } from '../parts/messages';
import { Scroller } from '../parts/scroller';
import { FileButton, readUpload, uploadOf } from '../parts/upload';
import type { Upload } from '../task';

const EXAMPLE = [
  ['Name', '1st choice', '2nd choice', 'Not with'],
  ['Amara', 'Chloé', 'Hana', ''],
  ['Ben', 'Dev', 'Farid', 'Omar'],
  ['Chloé', 'Amara', 'Elif', ''],
];

interface FileStepProps {
  /** The cells that were pasted before, so that they can be corrected. */
  cells: string;
  onUpload(upload: Upload): void;
  onSample(): void;
}

export function FileStep({ cells, onUpload, onSample }: FileStepProps) {
  const [pasted, setPasted] = useState(cells);
  const [error, setError] = useState<string>();
  const [isOver, setOver] = useState(false);
  const open = ([file]: File[]) => readUpload(file).then(onUpload, (error) => setError(messageOf(error)));

  // A file may be dropped anywhere on the page.
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const drop = ({ dataTransfer }: DragEvent) => {
      setOver(false);
      if (dataTransfer?.files.length) open([...dataTransfer.files]);
    };
    addEventListener('dragover', () => setOver(true), { signal });
    addEventListener('dragleave', () => setOver(false), { signal });
    addEventListener('drop', drop, { signal });
    return () => listening.abort();
  });

  return (
    <>
      <p class="lead">
        Bring the spreadsheet of who would like to share with whom. You get rooms that meet as many wishes as
        possible, ready to print. Nothing leaves this computer.
      </p>
      {error && <Problem title="The file was not opened" text={error} />}
      <div class="halves">
        <section class={`card drop ${isOver ? 'over' : ''}`}>
          <h2>Drop a file here</h2>
          <p class="hint">Excel (.xlsx), CSV, or the export of a form</p>
          <FileButton primary onFiles={open}>
            Choose a file
          </FileButton>
          <p>
            No file yet?{' '}
            <Button quiet onClick={onSample}>
              Try the sample
            </Button>
          </p>
        </section>
        <section class="card stack">
          <h2>
            <label for="pasted">Or paste cells</label>
          </h2>
          <textarea
            id="pasted"
            rows={5}
            wrap="off"
            autocomplete="off"
            placeholder="Copy the cells in your spreadsheet, with their headings, and paste them here."
            value={pasted}
            onInput={(event) => setPasted(event.currentTarget.value)}
          />
          <div>
            <Button
              unavailable={pasted.trim() === ''}
              onClick={() => onUpload(uploadOf('Pasted cells', pasted))}
            >
              Use these cells
            </Button>
          </div>
        </section>
      </div>
      <section class="halves example">
        <div class="stack">
          <h2>What should be in it?</h2>
          <p>
            One row for each person: their name, and then the people whom they would like to be with. Other
            columns do no harm.
          </p>
          <p>
            A grid of ranks or scores works too, and so does a plain list of names. You will see how the file
            was read before any rooms are made.
          </p>
        </div>
        <Scroller label="An example of a spreadsheet">
          <table>
            <thead>
              <tr>
                {EXAMPLE[0].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {EXAMPLE.slice(1).map((row) => (
                <tr key={row[0]}>
                  {row.map((cell) => (
                    <td key={cell}>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      </section>
    </>
  );
}
