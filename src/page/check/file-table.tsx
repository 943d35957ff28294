import { useState } from 'preact/hooks';
import type { ColumnRole } from '../../io/inspect/inspect-file';
import { Button, Select } from '../parts/controls';
import { ScrollingTable } from '../parts/table';
import { counted, Name, Sentence } from '../parts/text';
import type { FileView } from '../worker/read';
import type { InputsState } from './use-inputs';

/** In the order in which the columns are shown. */
const ROLE_LABELS: Record<ColumnRole, string> = {
  name: 'Name',
  choice: 'Wish',
  value: 'Rank or score',
  avoid: 'Not with',
  unread: 'Other',
};
const ROLE_MENU = Object.entries(ROLE_LABELS) as [ColumnRole, string][];
const ROWS_SHOWN_AT_FIRST = 40;

/** The table as it was read, with the columns that matter first. Those that a question is about are marked, as are rows. */
export function FileTable({ view, inputs }: { view: FileView; inputs: InputsState }) {
  const { questions, isTable } = view;
  const [showsAll, setShowsAll] = useState(false);
  const all = view.columns.map((column, at) => ({
    ...column,
    at,
    title: column.heading || `Column ${at + 1}`,
  }));
  const byRole = ROLE_MENU.flatMap(([role]) => all.filter((column) => column.role === role));
  // Once a menu has been used, the columns stay where they are, so that it does not jump away.
  const [order, setOrder] = useState<number[]>();
  const columns = order?.map((at) => all[at]) ?? byRole;
  const setRole = ({ reference: column, title }: (typeof all)[number], role: ColumnRole) => {
    setOrder(columns.map(({ at }) => at));
    const summary = `“${title}” is read as: ${ROLE_LABELS[role]}.`;
    inputs.change(({ decisions }) => ({
      decisions: [
        ...decisions.filter((each) => each.kind !== 'role' || each.column !== column),
        { kind: 'role', column, role, summary },
      ],
    }));
  };
  const askedRows = new Set(questions.flatMap(({ rows }) => rows ?? []));
  const askedColumns = new Set(questions.flatMap(({ columns }) => columns ?? []));
  const rows = view.rows.filter(
    ({ number }, at) => showsAll || at < ROWS_SHOWN_AT_FIRST || askedRows.has(number),
  );
  const head = (
    <>
      <th scope="col">Row</th>
      {columns.map((column) => (
        <th key={column.at} scope="col" class={column.role}>
          {isTable && (
            <Select
              hideLabel
              label={`Read “${column.title}” as`}
              value={column.role as ColumnRole}
              options={ROLE_MENU}
              onChange={(role) => setRole(column, role)}
            />
          )}
          {askedColumns.has(column.at + 1) && <QuestionBadge />}
          <Name>{column.title}</Name>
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
            {columns.map(({ role, at }) => (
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
