import { type Needs, withVimVariables } from '../../../core/editor';
import { attempt, temporaryName } from '../../../core/system';
import type { Bytes } from '../../../foundations/text';

/**
 * Writes each text to a file, which the `v:` variable of that name then names, and runs `work`.
 * Gives what that wrote to `v:fname_out`, if anything.
 */
export function throughFiles(
  editor: Needs<'environment' | 'host' | 'state' | 'vimVariables'>,
  texts: Readonly<Record<string, readonly Bytes[]>>,
  work: (names: Readonly<Record<string, Bytes>>) => void,
): Bytes | undefined {
  const { files } = editor.host;
  const names = Object.fromEntries(
    [...Object.keys(texts), 'fname_out'].map((name) => [name, temporaryName(editor)]),
  );
  try {
    for (const [name, lines] of Object.entries(texts)) {
      files.write(names[name], lines.map((text) => `${text.replaceAll('\n', '\0')}\n`).join(''));
    }
    withVimVariables(editor, names, () => work(names));
    return attempt(() => files.read(names.fname_out));
  } finally {
    for (const name of Object.values(names)) attempt(() => files.remove(name));
  }
}
