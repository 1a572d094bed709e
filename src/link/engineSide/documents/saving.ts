// Saving through VS Code, whether Vim's commands or VS Code's ask for it.
import { isChanged, withBuffer } from '../../../core/buffers';
import type { TextBuffer } from '../../../core/model';
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { allowsPastEnd } from '../../../core/places';
import { VimError } from '../../../foundations/basics';
import { type Bytes, toUtf16 } from '../../../foundations/text';
import {
  confirmLosingNewerFile,
  fileEvents,
  hasNewerFile,
  isWriteProtected,
  whileUnlocked,
  writeChecked,
} from '../../../subjects/workspace/files';
import type { EditorRequests, SaveOutcome } from '../../protocol';
import { notSaved } from '../errors';
import type { EditorLink } from '../link';
import type { Mirror } from '../text/mirror';
import { checkNothingLost } from './fileEncoding';
import { isAtHome } from './homes';
import { noteAutomaticSave } from './oneHistory';

type SaveRequest = Parameters<EditorRequests['save']>[0];

/** See `FrontEnd.ask`. */
export function ask(link: EditorLink, question: Bytes, choices: readonly Bytes[]): number {
  link.redraw();
  return link.channel.request('ask', {
    question: toUtf16(question),
    choices: choices.map(toUtf16),
  });
}

/** An autocommand or a timer is writing, and no key or command of the user's. */
const isAutomatic = ({ autocommands, input }: Context): boolean =>
  Boolean(autocommands.running) || input.isWaiting;

function saveRequest(
  { context }: EditorLink,
  { uri, buffer }: Mirror,
  overwrites: boolean,
): SaveRequest {
  const usesCrLf = buffer.options.get(opt.fileformat) === 'dos';
  // VS Code would trim the space that has just been typed.
  const isMidWord = context.mode.insert !== undefined && isAutomatic(context);
  const plainly = !!context.command.modifiers.noautocmd || isMidWord;
  return { uri, plainly, usesCrLf, overwrites };
}

const requestSave = (link: EditorLink, mirror: Mirror, overwrites: boolean): SaveOutcome =>
  link.channel.request('save', saveRequest(link, mirror, overwrites));

/** Gives `newer` if the user chose to keep what someone else wrote. */
function saveOrAsk(link: EditorLink, mirror: Mirror): SaveOutcome {
  const { buffer } = mirror;
  if (mirror.unsent().length > 0) return 'refused';
  // The buffer's time alone is no reason to ask: it is also behind a file that was only touched.
  const isBehind = hasNewerFile(link.context, buffer);
  const outcome = requestSave(link, mirror, mirror.phase === 'olderFile' && !isBehind);
  if (outcome === 'saved' || (outcome === 'refused' && !isBehind)) return outcome;
  return confirmLosingNewerFile(link.context, buffer) ? requestSave(link, mirror, true) : 'newer';
}

function keepModified({ context }: EditorLink, buffer: TextBuffer): void {
  const stop = context.state.get(fileEvents).written.subscribe((written) => {
    if (written !== buffer) return;
    stop();
    buffer.isModified = true;
  });
}

/** Gives the buffer's mirror, if VS Code can save it. */
function prepareSave(link: EditorLink, buffer: TextBuffer): Mirror | undefined {
  const { documents, context } = link;
  if (link.tabs.resourceOf(buffer)?.kind === 'media') throw notSaved(buffer.shortName ?? '');
  const mirror = documents.mirrorOf(buffer);
  if (mirror?.kind !== 'file' || !isAtHome(mirror)) return undefined;
  documents.saving.emit();
  checkNothingLost(context, mirror);
  const { options } = buffer;
  if (options.get(opt.fixendofline)) options.set(opt.endofline, true);
  documents.touch(buffer);
  return mirror;
}

/** `version` is the one that was to be saved. */
function announceSave(link: EditorLink, mirror: Mirror, version: number): void {
  const { buffer } = mirror;
  // Someone has edited it since the write, and Vim is about to call it unmodified.
  if (mirror.isDirty && mirror.version !== version) keepModified(link, buffer);
  const count = buffer.isEmpty ? 0 : buffer.lineCount;
  link.context.messages.show(`"${buffer.shortName ?? ''}" ${count}L written`);
}

/** See `FrontEnd.saveDocuments`. */
export function saveDocuments(link: EditorLink, buffers: readonly TextBuffer[]): TextBuffer[] {
  const { context, channel, documents } = link;
  const prepared = buffers.flatMap((buffer) => {
    try {
      return prepareSave(link, buffer) ?? [];
    } catch (error) {
      if (error instanceof VimError) return [];
      throw error;
    }
  });
  link.redraw();
  const mirrors = prepared.filter((each) => each.phase === 'inStep' && each.unsent().length === 0);
  const versions = mirrors.map(({ version }) => version);
  const requests = mirrors.map((mirror) => saveRequest(link, mirror, false));
  const outcomes = channel.requestAll('save', requests);
  documents.takeIn();
  return mirrors.flatMap((mirror, index) => {
    if (isAutomatic(context)) noteAutomaticSave(mirror, versions[index]);
    if (outcomes[index] !== 'saved') return [];
    announceSave(link, mirror, versions[index]);
    return mirror.buffer;
  });
}

/** See `FrontEnd.saveDocument`. */
export function saveDocument(
  link: EditorLink,
  buffer: TextBuffer,
  force: boolean,
): boolean | undefined {
  const { documents, context } = link;
  const mirror = prepareSave(link, buffer);
  if (!mirror) return undefined;
  // Under `:bufdo`, showing each buffer would take far longer than saving it.
  if (link.viewport.visible(mirror.uri) || saveRequest(link, mirror, false).plainly) link.redraw();
  else link.flushText();
  const { version } = mirror;
  const save = (): SaveOutcome => saveOrAsk(link, mirror);
  const unlocks = force && !context.options.get(opt.cpoptions).includes('W');
  const outcome = unlocks ? whileUnlocked(context, buffer.fullName ?? '', save) : save();
  documents.takeIn();
  if (isAutomatic(context)) noteAutomaticSave(mirror, version);
  if (outcome === 'refused') throw notSaved(buffer.shortName ?? '');
  if (outcome === 'newer') return false;
  announceSave(link, mirror, version);
  return true;
}

/** `:write`, but where Vim would want a bang for a write-protected file, it asks as VS Code does. */
export function saveAsAsked(link: EditorLink, buffer: TextBuffer): boolean {
  const { context } = link;
  const force = isWriteProtected(context, buffer.fullName ?? '');
  const question = `"${buffer.shortName}" is write-protected.\nDo you want to overwrite it?`;
  if (force && ask(link, question, ["&No, don't save", '&Yes, overwrite']) !== 2) return false;
  return withBuffer(context, buffer, () => writeChecked(context, { force })) && !isChanged(buffer);
}

/** VS Code's Save moves no cursor, though a `BufWritePre` with `:s` would. */
export function keepingCursor({ context, documents }: EditorLink, save: () => unknown): void {
  const window = context.layout.currentWindow;
  const { buffer, topLine } = window;
  let { cursor } = window;
  const stops = [
    buffer.changed.subscribe(({ first, added, removed }) => {
      if (first + removed.length <= cursor.line)
        cursor = { ...cursor, line: cursor.line + added.length - removed.length };
    }),
    // From there on the cursor follows what VS Code's formatters do.
    documents.saving.subscribe(restore),
  ];
  function restore(): void {
    if (stops.length === 0) return;
    for (const stop of stops.splice(0)) stop();
    if (window.buffer !== buffer) return;
    window.moveTo(cursor, allowsPastEnd(context));
    window.topLine = Math.min(topLine, buffer.lineCount);
  }
  try {
    save();
  } finally {
    restore();
  }
}

/** What Ctrl+S does. */
export function saveCurrent(link: EditorLink): void {
  const { context, tabs, channel } = link;
  const buffer = context.layout.currentBuffer;
  const isText = buffer.fullName !== undefined && tabs.resourceOf(buffer)?.kind === 'text';
  const isLocked = isText && isWriteProtected(context, buffer.fullName ?? '');
  if (isText && !isLocked) return keepingCursor(link, () => context.evaluator.execute('write'));
  // VS Code asks for a name, offers to overwrite or to retry as administrator, and explains the rest.
  link.flush();
  channel.tell('command', 'workbench.action.files.save');
}
