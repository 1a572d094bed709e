// Which encoding a file's document gets. 'fileencoding' and 'bomb' are always the document's.
import { isChanged, statusOf } from '../../../core/buffers';
import type { FileEncoding, Needs, StoredFile } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { attempt } from '../../../core/system';
import { type Bytes, isAscii } from '../../../foundations/text';
import { bytesWouldBeLost } from '../errors';
import { editorEncoding, hasLostBytes, holdsFile, vimEncoding } from '../text/encodings';
import type { Mirror } from '../text/mirror';

export const encodingOf = ({ options }: TextBuffer): FileEncoding => ({
  encoding: options.get(opt.fileencoding),
  hasBom: options.get(opt.bomb),
});

export const readStored = ({ host }: Needs<'host'>, { fullName }: TextBuffer): Bytes =>
  attempt(() => host.files.read(fullName ?? '')) ?? '';

/**
 * `shown` is the document's encoding so far, which `prefersShown` keeps wherever nothing is lost by
 * it. Otherwise 'fileencodings' decides. `undefined` means that no document can hold the file.
 */
export function chooseEncoding(
  file: StoredFile,
  shown: string,
  prefersShown: boolean,
): string | undefined {
  const vims = editorEncoding(file);
  const keepsShown = !file.hasBom && (prefersShown || isAscii(file.data));
  const candidates = new Set(keepsShown ? [shown, vims] : [vims]);
  return [...candidates].find((name) => name !== undefined && holdsFile(name, file.data));
}

/** Latin-1 reads any bytes, so it is Vim's last resort, and VS Code may know better. */
export const isGuess = ({ encoding }: FileEncoding): boolean => encoding === 'latin1';

/** The buffer takes the document's encoding, which is no change to it. */
export function followEncoding(buffer: TextBuffer, name: string): void {
  if (editorEncoding(encodingOf(buffer)) === name) return;
  const { encoding, hasBom } = vimEncoding(name);
  buffer.options.set(opt.fileencoding, encoding);
  buffer.options.set(opt.bomb, hasBom);
  Object.assign(statusOf(buffer).format ?? {}, { fileencoding: encoding, bomb: hasBom });
}

export function sharesEncoding(buffer: TextBuffer, name: string): boolean {
  return editorEncoding(encodingOf(buffer)) === editorEncoding(vimEncoding(name));
}

export const isEdited = (buffer: TextBuffer): boolean =>
  isChanged(buffer) || buffer.undo.stepCount > 0;

/** A document can be in the wrong encoding by the user's choice, or from before the engine saw it. */
export function checkNothingLost(editor: Needs<'host'>, { buffer, encoding }: Mirror): void {
  if (hasLostBytes(encoding, buffer.lines(), () => readStored(editor, buffer)))
    throw bytesWouldBeLost();
}
