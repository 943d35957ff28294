import { Button, Select } from '../parts/controls';
import { ErrorBox, Sentence } from '../parts/text';
import { type FileState, titleOf } from './use-file';

const NO_COLUMN = -1;

/** Chooses the column of groups. That changes how the file is read, so it may raise an error or a question. */
export function GroupColumn({ file, onCheck }: { file: FileState; onCheck(): void }) {
  const { view } = file;
  if (!view?.isTable) return null;
  const current = view.columns.findIndex(({ role }) => role === 'group');
  const options = view.columns.flatMap((column, at): [number, string][] =>
    column.role === 'unread' || column.role === 'group' ? [[at, `By “${titleOf(column, at)}”`]] : [],
  );
  const sizes = view.groups.map(([label, people]) => `${label} (${people})`).join(', ');
  const problem = file.error ?? view.questions[0]?.text;
  if (options.length === 0)
    return (
      <p class="hint divided">
        To keep groups apart, such as boys and girls, add a column with each person’s group to your file.
      </p>
    );
  return (
    <div class="stack tight divided">
      <div class="row">
        <Select
          label="Keep groups apart, such as boys and girls"
          value={current}
          options={[[NO_COLUMN, 'No, anyone may share'], ...options]}
          onChange={(at) => (at === NO_COLUMN ? file.setRole(current, 'unread') : file.setRole(at, 'group'))}
        />
      </div>
      <p class="hint" role="status">
        <Sentence>{sizes && `Each room is for one group: ${sizes}.`}</Sentence>
      </p>
      {problem && (
        <ErrorBox title="Please check the file again" text={problem}>
          <div>
            <Button onClick={onCheck}>Go to the table</Button>
          </div>
        </ErrorBox>
      )}
    </div>
  );
}
