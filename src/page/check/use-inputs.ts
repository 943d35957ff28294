import { useState } from 'preact/hooks';
import { background } from '../background';
import { useJob } from '../parts/hooks';
import type { Inputs } from '../task';
import type { Addition } from '../worker/questions';
import { type NewFiles, withAddition, withFiles } from './change-inputs';

export type InputsState = ReturnType<typeof useInputs>;

/** The files, all that the user has said about them, and how they are read. */
export function useInputs() {
  /** The last is the current one, and the others are for Undo. */
  const [versions, setVersions] = useState<Inputs[]>([]);
  const current = versions.at(-1);
  const { input, busy, ...result } = useJob('readFile', current);
  // While a file is read again its table stays on the screen, but another file's must not.
  const { output: view, error } = input?.wishes === current?.wishes ? result : {};
  const change = (changesTo: (inputs: Inputs) => Partial<Inputs>) =>
    setVersions((versions) => {
      const last = versions[versions.length - 1];
      return [...versions, { ...last, ...changesTo(last) }];
    });
  /** A huge file that was opened by mistake should not hold up the right one. */
  const stopReading = () => busy && background.stop();

  return {
    current,
    view,
    error: error ?? view?.error,
    isReady: !busy && view?.isReady === true,
    /** The decisions that apply to the current files. */
    decisions: input?.decisions.filter((_, at) => view?.isApplied[at]) ?? [],
    canUndo: versions.length > 1,
    stopReading,
    open: (inputs?: Inputs) => setVersions(inputs ? [inputs] : []),
    change,
    replace(files: NewFiles) {
      stopReading();
      change((inputs) => withFiles(inputs, files, view));
    },
    add: (addition: Addition) => change((inputs) => withAddition(inputs, addition)),
    undo: () => setVersions(versions.slice(0, Math.max(1, versions.length - 1))),
  };
}
