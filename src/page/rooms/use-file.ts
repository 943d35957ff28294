import { useState } from 'preact/hooks';
import type { ColumnReading, ParseOptions } from '../../io/reading/options';
import { background } from '../background';
import type { Source } from '../task';
import { useJob } from '../use-job';

/** The file as it was opened, or after one answer or change, which `label` describes. */
interface Version {
  source: Source;
  label: string;
  /** The column that was given another role, if that was the change. */
  column?: number;
}

export const ROLE_LABELS: Record<ColumnReading['role'], string> = {
  name: 'Name',
  choice: 'Wish',
  avoid: 'Not with',
  group: 'Group',
  value: 'Rank or score',
  unread: 'Not used',
};

export const titleOf = ({ heading }: ColumnReading, at: number) => heading || `Column ${at + 1}`;

export type FileState = ReturnType<typeof useFile>;

/** The file of wishes, how it reads, and the answers that the user has given about it. */
export function useFile() {
  const [versions, setVersions] = useState<Version[]>([]);
  const source = versions.at(-1)?.source;
  const { input, busy, ...answer } = useJob('readFile', source);
  // While a file is read again its table stays on the screen, but another file's must not.
  const { output: view, error } = input?.upload === source?.upload ? answer : {};

  const settle = (label: string, options: ParseOptions) => {
    // While the file is being read again, the questions on the screen are out of date.
    if (source && !busy) setVersions([...versions, { label, source: { ...source, options } }]);
  };
  return {
    source,
    view,
    busy,
    error: error ?? view?.error,
    ready: !busy && view?.ready === true,
    answers: versions.slice(1).map(({ label }) => label),
    open(source: Source) {
      // A huge file that was opened by mistake should not hold up the right one.
      if (busy) background.stop();
      setVersions([{ source, label: '' }]);
    },
    settle,
    undo: () => setVersions(versions.slice(0, Math.max(1, versions.length - 1))),
    async setRole(at: number, role: ColumnReading['role']) {
      if (!source || !view) return;
      const column = at + 1;
      // The arrow keys pass through the roles on the way to the right one, and those must leave no trace.
      const earlier = versions.at(-1)?.column === column ? versions.slice(0, -1) : versions;
      const from = earlier[earlier.length - 1].source;
      const options = await background.run('changeRole', { source: from, column, role });
      const label = `“${titleOf(view.columns[at], at)}” is read as: ${ROLE_LABELS[role]}.`;
      setVersions([...earlier, { label, column, source: { ...from, options } }]);
    },
  };
}
