import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { MAX_FILE_BYTES } from '../../io/reading/limits';
import { Background } from '../background';
import { type Upload, uploadOf } from '../task';
import { Button } from './controls';

/** A file can be opened while a huge one, chosen by mistake, is still being read. */
export const opener = new Background();

/** Reads at most one byte over the size limit, so that the parser reports a file that is too large. */
export async function readUpload(file: File): Promise<Upload> {
  try {
    return uploadOf(file.name, new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer()));
  } catch {
    throw new Error(`“${file.name}” cannot be opened. It may be a folder, or it may have been moved.`);
  }
}

const ADVICE_ON_OWN_FILES = {
  'saved work': 'is work that this page saved. To open it, go to step 1 and choose it there.',
  rooms:
    'is a list of finished rooms, as this page downloads them. It has nobody’s wishes. To carry on with those rooms, open your saved work in step 1. To avoid repeating them, add the list under “Earlier rounds” in step 3.',
};

/** Says which of the page's own files this is, if any. It throws for one that is not of the `expected` kind. */
export async function checkUpload(upload: Upload, expected?: keyof typeof ADVICE_ON_OWN_FILES) {
  const kind = await opener.run('identify', upload);
  if (kind && kind !== expected) throw new Error(`“${upload.name}” ${ADVICE_ON_OWN_FILES[kind]}`);
  return kind;
}

export async function readCheckedUpload(file: File, expected?: 'rooms'): Promise<Upload> {
  const upload = await readUpload(file);
  await checkUpload(upload, expected);
  return upload;
}

export function download(name: string, content: string, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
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
