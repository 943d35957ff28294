import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { MAX_FILE_BYTES } from '../../io/reading/limits';
import type { Upload } from '../task';
import { Button } from './controls';

let lastId = 0;

export const uploadOf = (name: string, content: Upload['content']): Upload => ({
  id: ++lastId,
  name,
  content,
});

/** Reads at most one byte over the size limit, so that the parser reports a file that is too large. */
export async function readUpload(file: File): Promise<Upload> {
  try {
    return uploadOf(file.name, new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer()));
  } catch {
    throw new Error(`“${file.name}” cannot be opened. It may be a folder, or it may have been moved.`);
  }
}

interface FileButtonProps {
  onFiles(files: File[]): void;
  children: ComponentChildren;
  primary?: boolean;
  multiple?: boolean;
}

export function FileButton({ onFiles, children, primary, multiple }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button primary={primary} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          // Otherwise the same file, once corrected, could not be chosen again.
          currentTarget.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
