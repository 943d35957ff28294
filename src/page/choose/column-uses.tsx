import type { InputsState } from '../check/use-inputs';
import { Select } from '../parts/controls';
import { Sentence } from '../parts/text';
import type { ColumnUse, PageSettings } from '../task';
import type { FileView } from '../worker/read';

const USES: [ColumnUse, string][] = [
  ['neither', 'Does not matter'],
  ['apart', 'Keep the groups apart'],
  ['mix', 'Mix evenly in every room'],
];

/** A menu for each column that could put people in groups, or be balanced. */
export function ColumnUses({ inputs, kind }: { inputs: InputsState; kind: PageSettings['kind'] }) {
  const { labelColumns = [] } = inputs.view ?? {};
  const setUse = ({ title, isGender }: FileView['labelColumns'][number], use: ColumnUse) =>
    inputs.change(({ uses }) => {
      const others = uses.others.filter((other) => other.title !== title);
      if (isGender) return { uses: { gender: use, others } };
      return { uses: { ...uses, others: use === 'neither' ? others : [...others, { title, use }] } };
    });
  return (
    <section class="card stack">
      <div>
        <h2>Groups and balance</h2>
        <p class="hint">
          {labelColumns.length > 0
            ? 'Each of these columns can keep people apart, or be spread evenly over the rooms.'
            : 'To keep groups apart or to mix them, such as boys and girls, add a column for that to your file or your roster.'}
        </p>
      </div>
      <div class="column-uses">
        {labelColumns.map((column) => (
          <div key={column.title}>
            <Select
              label={column.title}
              value={column.use}
              options={USES}
              onChange={(use) => setUse(column, use)}
            />
            <p class="hint one-line">
              <Sentence>{column.counts}</Sentence>
            </p>
          </div>
        ))}
      </div>
      {kind === 'pairs' && labelColumns.some(({ use }) => use === 'mix') && (
        <p class="error">Stable pairs cannot be mixed evenly. For that, make rooms of two.</p>
      )}
    </section>
  );
}
