// `:edit`, and every command that comes down to it.
import {
  addBuffer,
  alternateNumber,
  announceCurrentFile,
  bufferForFile,
  bufferIsClosing,
  dropText,
  followBufferDirectory,
  isHelp,
  lastCursor,
  noteArgumentReached,
  releaseBuffer,
  rememberVisit,
  setAlternateBuffer,
  setAlternateFile,
  setListed,
  shortenName,
  staysHidden,
  takeBufferOptions,
  takeFirstOptions,
  takeWindowOptions,
  windowCount,
} from '../../../core/buffers';
import { checkMayLeaveBuffer, closing, type Editor, inUse, type Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { applyModelines } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { jumpsOf, rememberJump } from '../../../core/places';
import { centerCursor } from '../../../core/screen';
import { fullPath, isDirectory } from '../../../core/system';
import { noFileName } from '../../../foundations/errors';
import type { Bytes, Position } from '../../../foundations/text';
import { isSafeToDrop, mayDrop } from './abandon';
import { newBufferDeleted } from './errors';
import { loadState } from './io/loadState';
import type { FileFormatWish } from './io/plusOptions';
import { keepingUndo } from './io/reload';
import { checkTimestamp } from './io/timestamps';
import { loadCurrentBuffer } from './load';
import { attachBuffer, checkMaySwitch, fallbackBuffer, resumeAt, showBuffer } from './switch';

export interface EditRequest {
  /** Empty for a new buffer. Without it or `buffer`, the current file is read again. */
  readonly name?: Bytes;
  readonly buffer?: TextBuffer;
  /** Changes are given up, and 'winfixbuf' does not count. */
  readonly force?: boolean;
  /** 'autowrite' applies, as for `:next`, `:tag` and a jump to a mark. */
  readonly autowrites?: boolean;
  /** Whether the old buffer stays loaded, whatever 'hidden' says. */
  readonly hides?: boolean;
  /** If it is the current buffer already, it is not read again. */
  readonly keepsCurrent?: boolean;
  /** Where the cursor goes. The default is where it last was. */
  readonly line?: number;
  /** A file that has to be read starts at its top, as for `:edit name`. */
  readonly forgetsPlace?: boolean;
  /** `+cmd` */
  readonly command?: Bytes;
  readonly format?: FileFormatWish;
  readonly isUnlisted?: boolean;
  /** For `:view`. It counts only if the file is read. */
  readonly isReadonly?: boolean;
  /** The window was just split off, so the old buffer has never really been in it. */
  readonly isInNewWindow?: boolean;
  /** Runs once the buffer is the current one, before it is read. */
  readonly prepare?: (buffer: TextBuffer) => void;
}

function isCurrentFile(editor: Editor, { name, buffer }: EditRequest): boolean {
  const current = editor.layout.currentBuffer;
  if (buffer || name === undefined) return (buffer ?? current) === current;
  return name !== '' && bufferForFile(editor, name) === current;
}

/** Reading a file anew decides 'readonly' anew. */
function resetReadonly(
  editor: Needs<'state'>,
  buffer: TextBuffer,
  { isReadonly }: EditRequest,
): void {
  if (buffer.fullName)
    buffer.options.set(opt.readonly, isReadonly || editor.state.get(loadState).opensReadonly);
}

/** Gives false if autocommands got in the way. */
function switchTo(
  editor: Editor,
  buffer: TextBuffer,
  hides: boolean,
  isInNewWindow = false,
): boolean {
  const { layout, autocommands } = editor;
  const name = buffer.shortName ?? '';
  autocommands.fire('BufLeave');
  if (!buffer.isValid) throw newBufferDeleted(name);
  if (autocommands.deferral.isAborting) return false;
  const window = layout.currentWindow;
  const old = window.buffer;
  if (old === buffer) return true;
  old.undo.sync();
  const release = (): boolean => releaseBuffer(editor, old, hides ? 'hide' : 'unload', window);
  if (!isInNewWindow || windowCount(editor, old) === 1)
    inUse.during(window, () => inUse.during(buffer, release));
  if (autocommands.deferral.isAborting && old.isLoaded) return false;
  layout.makeCurrent(window);
  attachBuffer(editor, layout.currentWindow, buffer.isValid ? buffer : fallbackBuffer(editor));
  return true;
}

function reloadCurrent(editor: Editor, request: EditRequest): void {
  const buffer = editor.layout.currentBuffer;
  const name = buffer.shortName ?? '';
  if (buffer.isLoaded) {
    inUse.during(buffer, () => closing.during(buffer, () => editor.autocommands.fire('BufUnload')));
  }
  if (!buffer.isValid) throw newBufferDeleted(name);
  if (buffer !== editor.layout.currentBuffer || editor.autocommands.deferral.isAborting) return;
  // The cursor moves only now, so that undoing the reload brings it back.
  const load = (): void => {
    editor.layout.currentWindow.cursor = { line: 1, col: 0 };
    loadCurrentBuffer(editor, { format: request.format, isReload: true });
  };
  if (buffer.isLoaded && buffer.fullName) return keepingUndo(editor, buffer, load);
  dropText(editor, buffer);
  load();
}

function resume(editor: Editor, buffer: TextBuffer): void {
  const { autocommands } = editor;
  checkTimestamp(editor, buffer);
  autocommands.deferral.hold(() => applyModelines(editor, 'window'));
  autocommands.fire('BufEnter');
  autocommands.fire('BufWinEnter');
}

/** Gives whether the buffer was loaded already, or `undefined` if it could not be entered. */
function enterOther(editor: Editor, request: EditRequest): { wasLoaded: boolean } | undefined {
  const { layout, command } = editor;
  const window = layout.currentWindow;
  const old = window.buffer;
  const hides = request.hides ?? staysHidden(editor, old);
  if (!request.isInNewWindow) rememberVisit(window);
  const wish = { isListed: !request.isUnlisted, reusesCurrent: true, line: 0 };
  const buffer = request.buffer ?? addBuffer(editor, request.name || undefined, wish);
  if (!buffer.isValid) return undefined;
  if (closing.isHeld(buffer)) throw bufferIsClosing();
  if (!command.modifiers.keepalt && (buffer !== old || alternateNumber(window) === 0))
    setAlternateBuffer(window, old);
  if (buffer === layout.currentBuffer) {
    takeBufferOptions(editor, buffer);
    takeWindowOptions(editor, layout.currentWindow);
  } else if (!switchTo(editor, buffer, hides, request.isInNewWindow)) {
    return undefined;
  }
  const entered = layout.currentBuffer;
  jumpsOf(layout.currentWindow).context = { line: 1, col: 0 };
  const wasLoaded = entered.isLoaded;
  if (!wasLoaded || (request.isReadonly && windowCount(editor, entered) === 1))
    resetReadonly(editor, entered, request);
  request.prepare?.(entered);
  if (!request.isUnlisted && !isHelp(entered)) setListed(editor, entered, true);
  if (!wasLoaded) shortenName(editor, entered);
  followBufferDirectory(editor);
  if (wasLoaded) resume(editor, entered);
  else loadCurrentBuffer(editor, { format: request.format });
  return { wasLoaded };
}

function placeCursor(
  editor: Needs<'layout' | 'options'>,
  request: EditRequest,
  { isSame, wasLoaded }: { isSame: boolean; wasLoaded: boolean },
  before: Position,
): void {
  const window = editor.layout.currentWindow;
  const { cursor, buffer } = window;
  // Autocommands that moved the cursor have the last word, unless a line was asked for.
  const wasMoved = cursor.line > 1 || /[^ \t]/.test(buffer.line(1).slice(0, cursor.col));
  if (request.line !== undefined) resumeAt(editor, request.line);
  else if (isSame && editor.options.get(opt.cpoptions).includes('g'))
    resumeAt(editor, (window.topLine = 1));
  else if (wasMoved) window.moveTo(cursor);
  else if (isSame) resumeAt(editor, before.line, before.col);
  else if (request.forgetsPlace && !wasLoaded) resumeAt(editor, 1);
  else {
    const last = lastCursor(buffer, window);
    resumeAt(editor, last.line, last.col);
  }
  if (!isSame) centerCursor(window, true);
}

/** Runs a `+cmd`. A search starts at the top of the file, so that it may match in the first line. */
export function runPlusCommand(editor: Needs<'evaluator'>, command: Bytes | undefined): void {
  if (command !== undefined) editor.evaluator.execute(`:${command.replace(/^[: \t]*\//, '0;/')}`);
}

/** Edits a file in the current window. Gives false if the user or an autocommand stopped it. */
export function editFile(editor: Editor, request: EditRequest): boolean {
  const { layout, autocommands, frontEnd } = editor;
  const { name, force, autowrites } = request;
  if (name && frontEnd.revealDirectory && isDirectory(editor, name)) {
    if (frontEnd.revealDirectory(fullPath(editor, name))) return false;
  }
  checkMayLeaveBuffer(editor);
  const window = layout.currentWindow;
  const { buffer: old, cursor } = window;
  const isSame = isCurrentFile(editor, request);
  if (!isSame) checkMaySwitch(editor, force);
  const stays = isSame && request.keepsCurrent && old.isLoaded;
  const dropsText = isSame ? !stays : !request.hides && !staysHidden(editor, old);
  const isAtRisk =
    dropsText && !isSafeToDrop(editor, old, { force, autowrites, isEverywhere: isSame });
  // The file that could not be edited is then at hand as `#`.
  if (isAtRisk && name && !isSame) setAlternateFile(editor, name);
  if (isAtRisk && !mayDrop(editor, old, { force, autowrites, isEverywhere: isSame })) return false;
  if (isSame && !stays && !old.fullName && !request.buffer) throw noFileName();
  layout.leaving.emit({ window, forBuffer: request.buffer ?? old });
  rememberJump(editor);
  const hasEntered = autocommands.deferral.complete(() => {
    const entry = isSame ? { wasLoaded: false } : enterOther(editor, request);
    if (!entry) return false;
    // `:edit file` reuses an empty, unnamed buffer without entering it, so it takes its options
    // here.
    if (isSame) takeFirstOptions(editor, old);
    if (isSame && !request.isUnlisted && !isHelp(old)) setListed(editor, old, true);
    if (isSame && !stays) {
      if (!isHelp(old)) resetReadonly(editor, old, request);
      request.prepare?.(old);
      followBufferDirectory(editor);
      reloadCurrent(editor, request);
    }
    if (!stays || request.line !== undefined)
      placeCursor(editor, request, { isSame, ...entry }, cursor);
    noteArgumentReached(editor, layout.currentWindow);
    if (entry.wasLoaded) announceCurrentFile(editor);
    return true;
  });
  if (editor.state.get(loadState).declined.delete(layout.currentBuffer)) {
    showBuffer(
      editor,
      old.isValid && old !== layout.currentBuffer
        ? old
        : addBuffer(editor, undefined, { isListed: true }),
      'unload',
    );
    return false;
  }
  if (hasEntered) runPlusCommand(editor, request.command);
  return hasEntered;
}
