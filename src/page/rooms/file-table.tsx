import { useState } from 'preact/hooks';
import type { ColumnReading } from '../../io/reading/options';
import { Button } from '../parts/button';
import { Select } from '../parts/fields';
import { Scroller } from '../parts/scroller';
import { counted, Name, Sentence } from '../parts/text';
import type { FileView } from '../worker/read';
import { ROLE_LABELS, titleOf } from './use-file';

type ColumnRole = ColumnReading['role'];

const ROLE_MENU = Object.entries(ROLE_LABELS) as [ColumnRole, string][];
const FIRST_ROWS = 40;

/** The table as it was read. The rows and columns that a question is about are marked. */
export function FileTable({ view, onRole }: { view: FileView; onRole(at: number, role: ColumnRole): void }) {
  const { columns, questions, isTable } = view;
  const [showsAll, setShowsAll] = useState(false);
  const askedRows = new Set(questions.flatMap(({ rows }) => rows ?? []));
  const askedColumns = new Set(questions.flatMap(({ columns }) => columns ?? []));
  const rows = view.rows.filter(({ number }, at) => showsAll || at < FIRST_ROWS || askedRows.has(number));
  return (
    <>
      <Scroller label="The table as it was read">
        <table class="file">
          <thead>
            <tr>
              <th scope="col">Row</th>
              {columns.map((column, at) => (
                <th key={at} scope="col" class={column.role}>
                  {isTable && (
                    <Select
                      hideLabel
                      label={`Read “${titleOf(column, at)}” as`}
                      value={column.role}
                      options={ROLE_MENU}
                      onChange={(role) => onRole(at, role)}
                    />
                  )}
                  {askedColumns.has(at + 1) && <Asked />}
                  <Name>{titleOf(column, at)}</Name>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ number, cells }) => (
              <tr key={number} class={askedRows.has(number) ? 'asked' : ''}>
                <th scope="row">
                  {number} {askedRows.has(number) && <Asked />}
                </th>
                {columns.map(({ role }, at) => (
                  <td key={at} class={role}>
                    <Sentence>{cells[at] ?? ''}</Sentence>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {view.rows.length > FIRST_ROWS && (
        <div>
          <Button quiet onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show fewer rows' : `Show ${counted(view.rows.length, 'row')}`}
          </Button>
        </div>
      )}
      {view.isCut && <p class="hint">The table is too large to show in full, but all of it was read.</p>}
    </>
  );
}

const Asked = () => (
  <span class="badge" role="img" aria-label="There is a question about this.">
    ?
  </span>
);
