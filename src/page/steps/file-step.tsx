import { useState } from 'preact/hooks';
import { Button } from '../parts/controls';
import { useAction, useWindowEvent } from '../parts/hooks';
import { columnHeadings, ScrollingTable } from '../parts/table';
import { ErrorBox } from '../parts/text';
import { FileButton, readUpload } from '../parts/upload';
import { type Upload, uploadOf } from '../task';

const EXAMPLE = [
  ['Name', '1st choice', '2nd choice', 'Not with'],
  ['Amara', 'Chloé', 'Hana', ''],
  ['Ben', 'Dev', 'Farid', 'Omar'],
  ['Chloé', 'Amara', 'Elif', ''],
];

interface FileStepProps {
  /** The cells that were pasted before, so that they can be corrected. */
  cells: string;
  onUpload(upload: Upload): Promise<void>;
  onSample(): void;
  /** Set if there is work that another file would be a part of. */
  onStartAgain?(): void;
}

export function FileStep({ cells, onUpload, onSample, onStartAgain }: FileStepProps) {
  const [pasted, setPasted] = useState(cells);
  const { run, error } = useAction();
  const [isOver, setOver] = useState(false);
  const open = ([file]: File[]) => run(() => readUpload(file).then(onUpload));

  // A file may be dropped anywhere on the page.
  useWindowEvent('dragover', () => setOver(true));
  useWindowEvent('dragleave', () => setOver(false));
  useWindowEvent('drop', ({ dataTransfer }) => {
    setOver(false);
    if (dataTransfer?.files.length) open([...dataTransfer.files]);
  });

  return (
    <>
      <p class="lead">
        Start with a spreadsheet of who would like to share with whom. You will get rooms that meet as many
        wishes as possible, ready to print. Your data never leaves this computer.
      </p>
      {onStartAgain && (
        <p class="callout notice row spread centred">
          <span class="grow">
            Another file of wishes will replace the current one, and keep your roster, answers, rules and
            rooms. For a different group, start again first.
          </span>
          <Button onClick={onStartAgain}>Start again</Button>
        </p>
      )}
      {error && <ErrorBox title="The file could not be opened" text={error} />}
      <div class="halves">
        <section class={`card drop ${isOver ? 'over' : ''}`}>
          <h2>Drop a file here</h2>
          <p class="hint">
            Excel (.xlsx), LibreOffice (.ods), CSV, answers exported from a form, or work that you saved here
          </p>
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
              onClick={() => run(() => onUpload(uploadOf('Pasted cells', pasted)))}
            >
              Use these cells
            </Button>
          </div>
        </section>
      </div>
      <section class="halves example">
        <div class="stack">
          <h2>What should the file contain?</h2>
          <p>
            It needs one row for each person, with their name and then the people they would like to be with.
            It can have other columns too.
          </p>
          <p>
            A grid of ranks or scores works too, and so does a plain list of names. You will see how the file
            was read before any rooms are made, and can then add a roster of everyone who is coming.
          </p>
        </div>
        <ScrollingTable label="An example of a spreadsheet" head={columnHeadings(EXAMPLE[0])}>
          {EXAMPLE.slice(1).map((row) => (
            <tr key={row[0]}>
              {row.map((cell) => (
                <td key={cell}>{cell}</td>
              ))}
            </tr>
          ))}
        </ScrollingTable>
      </section>
    </>
  );
}
