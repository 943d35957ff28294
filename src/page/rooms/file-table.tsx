import { useState } from 'preact/hooks';
import type { ColumnReading } from '../../io/reading/options';
import { Button, Select } from '../parts/controls';
import { ScrollingTable } from '../parts/table';
import { counted, Name, Sentence } from '../parts/text';
import type { FileView } from '../worker/read';
import { ROLE_LABELS, titleOf } from './use-file';

type ColumnRole = ColumnReading['role'];

const ROLE_MENU = Object.entries(ROLE_LABELS) as [ColumnRole, string][];
const ROWS_SHOWN_AT_FIRST = 40;

/** The table as it was read. The rows and columns that a question is about are marked. */
export function FileTable({ view, onRole }: { view: FileView; onRole(at: number, role: ColumnRole): void }) {
  const { columns, questions, isTable } = view;
  const [showsAll, setShowsAll] = useState(false);
  const askedRows = new Set(questions.flatMap(({ rows }) => rows ?? []));
  const askedColumns = new Set(questions.flatMap(({ columns }) => columns ?? []));
  const rows = view.rows.filter(
    ({ number }, at) => showsAll || at < ROWS_SHOWN_AT_FIRST || askedRows.has(number),
  );
  const head = (
    <>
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
          {askedColumns.has(at + 1) && <QuestionBadge />}
          <Name>{titleOf(column, at)}</Name>
        </th>
      ))}
    </>
  );
  return (
    <>
      <ScrollingTable label="The table as it was read" class="file" head={head}>
        {rows.map(({ number, cells }) => (
          <tr key={number} class={askedRows.has(number) ? 'asked' : ''}>
            <th scope="row">
              {number} {askedRows.has(number) && <QuestionBadge />}
            </th>
            {columns.map(({ role }, at) => (
              <td key={at} class={role}>
                <Sentence>{cells[at] ?? ''}</Sentence>
              </td>
            ))}
          </tr>
        ))}
      </ScrollingTable>
      {view.rows.length > ROWS_SHOWN_AT_FIRST && (
        <div>
          <Button quiet onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show fewer rows' : `Show ${counted(view.rows.length, 'row')}`}
          </Button>
        </div>
      )}
      {view.isTruncated && (
        <p class="hint">The table is too large to show in full, but all of it was read.</p>
      )}
    </>
  );
}

const QuestionBadge = () => (
  <span class="badge" role="img" aria-label="There is a question about this.">
    ?
  </span>
);
