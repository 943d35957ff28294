import { useState } from 'preact/hooks';
import type { ColumnReading, ParseOptions } from '../../io/reading/options';
import { background } from '../background';
import { useJob } from '../parts/hooks';
import type { WishFile } from '../task';

/** The file as it was opened, or after one answer or change, which `label` describes. */
interface FileVersion {
  wishFile: WishFile;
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

/** The file of wishes, how it was read, and the answers that the user has given about it. */
export function useFile() {
  const [versions, setVersions] = useState<FileVersion[]>([]);
  const wishFile = versions.at(-1)?.wishFile;
  const { input, busy, ...result } = useJob('readFile', wishFile);
  // While a file is read again its table stays on the screen, but another file's must not.
  const { output: view, error } = input?.upload === wishFile?.upload ? result : {};

  const answer = (label: string, options: ParseOptions) => {
    // While the file is being read again, the questions on the screen are out of date.
    if (wishFile && !busy) setVersions([...versions, { label, wishFile: { ...wishFile, options } }]);
  };
  return {
    current: wishFile,
    view,
    error: error ?? view?.error,
    ready: !busy && view?.ready === true,
    answers: versions.slice(1).map(({ label }) => label),
    open(wishFile: WishFile) {
      // A huge file that was opened by mistake should not hold up the right one.
      if (busy) background.stop();
      setVersions([{ wishFile, label: '' }]);
    },
    answer,
    undo: () => setVersions(versions.slice(0, Math.max(1, versions.length - 1))),
    async setRole(at: number, role: ColumnReading['role']) {
      if (!wishFile || !view) return;
      const column = at + 1;
      // The arrow keys pass through the roles on the way to the right one, so a second change to the same
      // column replaces the first.
      const earlier = versions.at(-1)?.column === column ? versions.slice(0, -1) : versions;
      const from = earlier[earlier.length - 1].wishFile;
      const options = await background.run('changeRole', { wishFile: from, column, role });
      const label = `“${titleOf(view.columns[at], at)}” is read as: ${ROLE_LABELS[role]}.`;
      setVersions([...earlier, { label, column, wishFile: { ...from, options } }]);
    },
  };
}
