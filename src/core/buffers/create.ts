import type { Bytes } from '../../foundations/text';
import { checkBuffersUnlocked, type Editor, inUse, type Needs, splitLock } from '../editor';
import type { TextBuffer } from '../model';
import * as opt from '../optionTable';
import { fullPath, pathSyntax, shortPath } from '../system';
import { followBufferDirectory } from './directory';
import { bufferNameTaken } from './errors';
import { bufferForFile, fileIdentity, setAlternateBuffer } from './find';
import { dropText, fireFarewells, releaseBuffer } from './release';
import { isBlank, isChanged, isListed, statusOf, windowCount } from './status';
import { dropBufferOptions, rememberLine } from './visits';

export interface NewBuffer {
  readonly isListed?: boolean;
  /** Where the cursor is to start. */
  readonly line?: number;
  /** The current buffer is taken for it, if that is empty and has no name. */
  readonly reusesCurrent?: boolean;
}

export function noteFileIdentity(editor: Needs<'buffers' | 'host'>, buffer: TextBuffer): void {
  const { fullName } = buffer;
  const identity = fullName && editor.host.files.stat(fullName)?.identity;
  buffer.state.get(fileIdentity).value = identity;
  editor.buffers.noteName(buffer, identity);
}

/** Sets the name and nothing more. */
export function setBufferName(
  editor: Needs<'buffers' | 'host' | 'state'>,
  buffer: TextBuffer,
  name: Bytes | undefined,
): void {
  buffer.fullName = name ? fullPath(editor, name) : undefined;
  buffer.shortName = name ? pathSyntax(editor).native(name) : undefined;
  for (const each of [buffer.fullName, buffer.shortName]) editor.buffers.noteName(buffer, each);
  noteFileIdentity(editor, buffer);
  editor.buffers.renamed.emit(buffer);
}

export function shortenName(
  editor: Needs<'buffers' | 'host' | 'options' | 'state'>,
  buffer: TextBuffer,
): void {
  const { shortName, fullName } = buffer;
  if (shortName && fullName && pathSyntax(editor).isAbsolute(shortName)) {
    buffer.shortName = shortPath(editor, fullName);
    editor.buffers.noteName(buffer, buffer.shortName);
  }
}

export function setListed(
  editor: Needs<'autocommands'>,
  buffer: TextBuffer,
  listed: boolean,
): void {
  if (isListed(buffer) === listed) return;
  buffer.options.set(opt.buflisted, listed);
  editor.autocommands.fire(listed ? 'BufAdd' : 'BufDelete', { buffer });
}

function isCurrentBufferReusable(editor: Needs<'layout'>): boolean {
  const buffer = editor.layout.currentBuffer;
  return (
    buffer.fullName === undefined &&
    windowCount(editor, buffer) <= 1 &&
    isBlank(buffer) &&
    buffer.options.get(opt.buftype) !== 'quickfix' &&
    !isChanged(buffer)
  );
}

function recycleCurrent(editor: Editor): TextBuffer | undefined {
  const { layout, buffers } = editor;
  const buffer = layout.currentBuffer;
  const undoing = buffer.variables.get('undo_ftplugin');
  if (typeof undoing === 'string')
    inUse.during(buffer, () =>
      splitLock.during(editor, () =>
        editor.evaluator.execute(undoing, { ...editor.evaluator.origin, isVim9: false }),
      ),
    );
  fireFarewells(editor, buffer, 'wipe');
  if (buffer !== layout.currentBuffer) return undefined;
  dropText(editor, buffer);
  buffers.deleted.emit(buffer);
  buffer.variables.clear();
  buffer.marks.clear();
  dropBufferOptions(editor, buffer);
  return buffer;
}

/** The buffer for a file, made if there is none. It is not loaded. Autocommands may wipe it out at once. */
export function addBuffer(
  editor: Editor,
  name: Bytes | undefined,
  wish: NewBuffer = {},
): TextBuffer {
  const { autocommands, buffers, layout } = editor;
  const existing = name ? bufferForFile(editor, name) : undefined;
  if (existing) {
    if (wish.line) rememberLine(existing, wish.line, layout.currentWindow);
    if (wish.isListed) setListed(editor, existing, true);
    return existing;
  }
  const recycles = wish.reusesCurrent && isCurrentBufferReusable(editor);
  const buffer = (recycles ? recycleCurrent(editor) : undefined) ?? buffers.create();
  setBufferName(editor, buffer, name);
  if (wish.line !== undefined) rememberLine(buffer, wish.line, layout.currentWindow);
  buffer.options.set(opt.buflisted, !!wish.isListed);
  statusOf(buffer).hasOptions = !editor.options.get(opt.cpoptions).includes('s');
  autocommands.fire('BufNew', { buffer });
  if (wish.isListed && buffer.isValid) autocommands.fire('BufAdd', { buffer });
  return buffer;
}

/** Makes a file the alternate one, unless `:keepalt` says otherwise. */
export function setAlternateFile(editor: Editor, name: Bytes, line?: number): TextBuffer {
  const buffer = addBuffer(editor, name, { line });
  if (!editor.command.modifiers.keepalt) setAlternateBuffer(editor.layout.currentWindow, buffer);
  return buffer;
}

/** What `:file {name}` does to the current buffer. */
export function renameBuffer(editor: Editor, name: Bytes | undefined): void {
  const { autocommands, layout } = editor;
  const buffer = layout.currentBuffer;
  checkBuffersUnlocked(editor);
  autocommands.fire('BufFilePre');
  if (buffer !== layout.currentBuffer) return;
  const namesake = name ? bufferForFile(editor, name) : undefined;
  if (namesake && namesake !== buffer) {
    if (namesake.isLoaded || windowCount(editor, namesake) > 0) throw bufferNameTaken();
    releaseBuffer(editor, namesake, 'wipe');
  }
  const { shortName } = buffer;
  setBufferName(editor, buffer, name);
  statusOf(buffer).isNotEdited = true;
  // What was read is no longer this file's, so writing does not ask whether it has changed.
  statusOf(buffer).stored = undefined;
  if (shortName) setAlternateFile(editor, shortName, layout.currentWindow.cursor.line);
  autocommands.fire('BufFilePost');
  followBufferDirectory(editor);
}
