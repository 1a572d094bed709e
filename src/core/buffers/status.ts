// How a buffer stands to its file.
import { defineBufferState } from '../../foundations/basics';
import type { FileInfo } from '../../foundations/host';
import type { Bytes } from '../../foundations/text';
import type { Needs } from '../editor';
import type { TextBuffer } from '../model';
import * as opt from '../optionTable';

/** Why a buffer's text is not plainly what its file holds. */
export type Transformation = 'command' | 'filter' | 'encryption' | 'binary' | 'encoding' | 'format';

class BufferStatus {
  /** The file did not exist when it was loaded. */
  isNew = false;
  /** It got its name after it was loaded, so the file holds something else. */
  isNotEdited = false;
  hasReadErrors = false;
  hasBeenLoaded = false;
  /** It has taken the global values of the options, which happens when it is first entered. */
  hasOptions = false;
  hasWarnedReadonly = false;
  /** Seconds since 1970. */
  lastUsed = 0;
  transformation: Transformation | undefined = undefined;
  /** The file when it was last read or written. */
  stored: FileInfo | undefined = undefined;
  /** The file when it was last looked at; `null` once the user knows that it has gone. */
  seen: FileInfo | null | undefined = undefined;
  /** The options that say how the file is stored, as they were when it was read or written. */
  format: { fileformat: Bytes; fileencoding: Bytes; bomb: boolean; ending: Bytes } | undefined;
}

const status = defineBufferState(() => new BufferStatus());

export const statusOf = (buffer: TextBuffer): BufferStatus => buffer.state.get(status);

/** The file as it is now is the one that the buffer knows. */
export function noteTimestamp(editor: Needs<'host'>, buffer: TextBuffer): void {
  const known = statusOf(buffer);
  known.stored = known.seen = editor.host.files.stat(buffer.fullName ?? '');
}

const endingOf = ({ options }: TextBuffer): Bytes =>
  `${options.get(opt.endofline)} ${options.get(opt.endoffile)}`;

export function rememberFormat(buffer: TextBuffer): void {
  const { options } = buffer;
  statusOf(buffer).format = {
    fileformat: options.get(opt.fileformat),
    fileencoding: options.get(opt.fileencoding),
    bomb: options.get(opt.bomb),
    ending: endingOf(buffer),
  };
}

/** Whether writing would change the file although the text is the same. */
function formatDiffers(buffer: TextBuffer): boolean {
  const { format, isNew } = statusOf(buffer);
  const { options } = buffer;
  if (!format || !buffer.isLoaded || (isNew && isBlank(buffer))) return false;
  const isBinary = options.get(opt.binary);
  const keepsEnding = isBinary || !options.get(opt.fixendofline);
  return (
    format.fileformat !== options.get(opt.fileformat) ||
    format.fileencoding !== options.get(opt.fileencoding) ||
    (!isBinary && format.bomb !== options.get(opt.bomb)) ||
    (keepsEnding && format.ending !== endingOf(buffer))
  );
}

export const isBlank = (buffer: TextBuffer): boolean =>
  buffer.lineCount === 1 && buffer.line(1) === '';

export const isListed = (buffer: TextBuffer): boolean => buffer.options.get(opt.buflisted);

export const isHelp = (buffer: TextBuffer): boolean => buffer.options.get(opt.buftype) === 'help';

/** Its 'buftype' says that it is not to be written. */
export const isScratch = (buffer: TextBuffer): boolean =>
  /^(nofile|nowrite|terminal|prompt|popup)$/.test(buffer.options.get(opt.buftype));

/** Its name, if it has one, is a file's. */
export const hasFileName = (buffer: TextBuffer): boolean =>
  !/^(nofile|acwrite|terminal|prompt|popup)$/.test(buffer.options.get(opt.buftype));

/** What 'modified' shows: there is something to save. */
export function isChanged(buffer: TextBuffer): boolean {
  if (buffer.terminal?.isRunning) return true;
  if (isScratch(buffer)) return buffer.isModified && buffer.options.get(opt.buftype) === 'prompt';
  return buffer.isModified || formatDiffers(buffer);
}

export function markUnchanged(buffer: TextBuffer): void {
  if (buffer.isModified || formatDiffers(buffer)) buffer.changedTick++;
  buffer.isModified = false;
  rememberFormat(buffer);
}

/** Whether it stays loaded when its last window lets go of it. */
export function staysHidden(editor: Needs<'command' | 'options'>, buffer: TextBuffer): boolean {
  const choice = buffer.options.get(opt.bufhidden);
  if (choice !== '') return choice === 'hide';
  return editor.options.get(opt.hidden) || !!editor.command.modifiers.hide;
}

export function windowCount(editor: Needs<'layout'>, buffer: TextBuffer): number {
  return editor.layout.windowsShowing(buffer).length;
}

/** What stands in for the name of a buffer that has no file. */
export function specialName(buffer: TextBuffer): Bytes | undefined {
  const type = buffer.options.get(opt.buftype);
  if (buffer.terminal) return `${buffer.shortName ?? '[No Name]'} [${buffer.terminal.statusText}]`;
  if (type === 'quickfix') return buffer.state.peek(listTitle)?.text ?? '[Quickfix List]';
  if (buffer.state.peek(holdsCommandLines)) return '[Command Line]';
  if (hasFileName(buffer)) return buffer.shortName === undefined ? '[No Name]' : undefined;
  return (
    buffer.shortName ?? { prompt: '[Prompt]', popup: '[Popup]' }[type as string] ?? '[Scratch]'
  );
}

/** Set on the buffer of the command-line window. */
export const holdsCommandLines = defineBufferState(() => true);

/** Set on the buffer of a location list, which is named otherwise than the quickfix list's. */
export const listTitle = defineBufferState(() => ({ text: '[Location List]' }));
