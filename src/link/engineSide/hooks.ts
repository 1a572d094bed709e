// What the engine leaves to VS Code; see `FrontEnd`.
import { isChanged } from '../../core/buffers';
import type { FrontEnd } from '../../core/editor';
import { shiftWidth, type TextBuffer, type UndoStep } from '../../core/model';
import * as opt from '../../core/optionTable';
import { currentDirectory } from '../../core/system';
import { type Bytes, K, type Key, toBytes, toUtf16 } from '../../foundations/text';
import { editFile, loadBuffer, mayDrop } from '../../subjects/workspace/files';
import { CELL_SCHEME } from '../protocol';
import { isPast } from './documents/documents';
import { isForeign } from './documents/homes';
import { resumeDocument } from './documents/origins';
import type { Direction } from './documents/outsideSteps';
import { ask, saveDocument, saveDocuments } from './documents/saving';
import { typeMappedTab } from './keys/mappedTab';
import { nativeNormalCommand, screenRow } from './keys/normalCommands';
import type { EditorLink } from './link';
import { clusterAround } from './text/clusters';
import { vimEncoding } from './text/encodings';
import { comparedBuffer } from './windows/comparison';

const TYPING_COMMANDS: Readonly<Record<Key, string>> = {
  [K.BS]: 'deleteLeft',
  [K.Del]: 'deleteRight',
  [K.Tab]: 'tab',
};

const WAYS: Readonly<Record<string, string>> = { h: 'Left', j: 'Down', k: 'Up', l: 'Right' };

function typeKey(link: EditorLink, key: Key, starting: () => void): boolean {
  const { buffer, cursor, otherCursors } = link.context.layout.currentWindow;
  // VS Code's caret is beside the cluster, not where Vim would put the text.
  if ([cursor, ...otherCursors].some(({ line, col }) => clusterAround(buffer.line(line), col)))
    return false;
  const text = key === K.CR ? '\n' : toUtf16(key);
  const isText = key === K.CR || (key >= ' ' && key[0] !== '\x80');
  const id = TYPING_COMMANDS[key] ?? (isText ? 'default:type' : undefined);
  // What VS Code does not take, as when the focus has moved on, the engine types itself.
  return id !== undefined && link.typeNatively(id, isText ? [{ text }] : [], starting);
}

/** VS Code takes a Tab typed in a blank line for automatic indent, and would trim it with the next edit. */
function keepIndent({ context, documents, channel }: EditorLink): void {
  const { buffer, cursor } = context.layout.currentWindow;
  const uri = documents.mirrorOf(buffer)?.uri;
  if (uri && context.input.unattendedDepth === 0 && /^[ \t]+$/.test(buffer.line(cursor.line)))
    channel.tell('keepIndent', { uri, line: cursor.line - 1 });
}

/** A rename across files, or hot exit, leaves changes in tabs that the user has not visited. */
function loadUnsaved({ context, channel, tabs }: EditorLink): void {
  for (const uri of channel.request('readDirtyTabs')) {
    const buffer = tabs.bufferAt(uri);
    if (buffer?.fullName && tabs.resourceOf(buffer)?.kind === 'text') loadBuffer(context, buffer);
  }
}

/** The file has another tab, as it may beside its diff. Or this is the old side of a diff, which has none. */
function isInSpareTab(link: EditorLink): boolean {
  const { context, tabs } = link;
  link.catchUp();
  const uri = tabs.resourceOf(context.layout.currentBuffer)?.uri;
  const count = tabs.open.filter((tab) => tab.uri === uri).length;
  return count > 1 || (count === 0 && comparedBuffer(link) !== undefined);
}

/** Closes tabs, never VS Code. */
function quit(link: EditorLink, scope: 'window' | 'all', force: boolean): boolean {
  const { context, documents, tabs, windows } = link;
  if (scope === 'window' && !force && isInSpareTab(link)) {
    link.runCommand('workbench.action.closeActiveEditor');
    return true;
  }
  // With its tab gone the buffer goes too, so 'hidden' cannot keep its changes.
  if (
    scope === 'window' &&
    !mayDrop(context, context.layout.currentBuffer, { force, isEverywhere: true })
  )
    return true;
  link.catchUp();
  const uris =
    scope === 'all'
      ? tabs.open.map(({ uri }) => uri)
      : [tabs.resourceOf(context.layout.currentBuffer)?.uri];
  // A cell has no tab of its own. VS Code knows its notebook's, and asks about the other cells' changes.
  if (tabs.resourceOf(context.layout.currentBuffer)?.uri.startsWith(`${CELL_SCHEME}:`)) {
    link.runCommand(`workbench.action.${force ? 'revertAndClose' : 'close'}ActiveEditor`);
    if (scope === 'window') return true;
  }
  for (const uri of uris) {
    if (uri === undefined) continue;
    const mirror = documents.mirrorAt(uri);
    documents.closing.set(
      uri,
      mirror && (force || !isChanged(mirror.buffer)) ? mirror.version : undefined,
    );
  }
  const screen = documents.closePending();
  windows.receive(screen);
  if (screen) link.adopt(screen);
  return true;
}

function switchTab(link: EditorLink, target: { by: number } | { to: number }): boolean {
  const { context, tabs } = link;
  // A script that names the first or last tab page means the only one, as `tabpagenr()` has told it.
  const isOnlyPage = 'to' in target && Math.abs(target.to) === 1;
  if (isOnlyPage && context.evaluator.stackKeyword('stack')) return false;
  link.catchUp();
  const uris = [...new Set(tabs.open.map(({ uri }) => uri))];
  const here = uris.indexOf(tabs.resourceOf(context.layout.currentBuffer)?.uri ?? '');
  const index =
    'to' in target ? Math.min(target.to, uris.length) - 1 : (here + target.by) % uris.length;
  const buffer = tabs.bufferAt(uris.at(index) ?? '');
  if (buffer && !buffer.isLoaded && buffer.fullName === undefined) tabs.loadUnnamed(buffer);
  if (buffer) editFile(context, { buffer, hides: true, keepsCurrent: true });
  return buffer !== undefined;
}

function didTravel(link: EditorLink, buffer: TextBuffer, step: UndoStep, way: Direction): void {
  const { channel, cursors, documents } = link;
  const mirror = documents.mirrorOf(buffer);
  if (!mirror) return;
  const { uri, outsideSteps } = mirror;
  const hasNewline = outsideSteps.newlineAfter(step, way);
  if (hasNewline !== undefined) buffer.options.set(opt.endofline, hasNewline);
  // Early edits lie above the step in VS Code's stack too.
  if (outsideSteps.has(step)) link.earlyEdits.finish();
  outsideSteps.retrace(step, mirror, (id) => {
    const { version } = mirror;
    // An edit that has been reported since would be the one to go.
    if (documents.hasReport((change) => change.uri === uri)) return 'nothing';
    const outcome = channel.request('runAtCursor', { id, args: [], uri, ...cursors.nextTurn() });
    cursors.forget();
    documents.takeIn((report) => isPast(report, uri, outcome?.version ?? version));
    if (mirror.version === version) return 'nothing';
    return mirror.unsent().length === 0 ? 'same' : 'other';
  });
}

function reindent(link: EditorLink, buffer: TextBuffer, first: number, last: number): boolean {
  link.flush();
  const mirror = link.documents.mirrorOf(buffer);
  if (!mirror || mirror.isPlain) return false;
  const lines = { uri: mirror.uri, first: first - 1, last: last - 1 };
  const style = { tabSize: shiftWidth(buffer), insertSpaces: buffer.options.get(opt.expandtab) };
  const { channel, language } = link;
  if (!language.hasIndenter(buffer)) channel.request('formatLines', { ...lines, ...style });
  // VS Code's indenter goes by patterns, and would flatten a continued line.
  else if (!channel.request('formatIndents', { ...lines, ...style }))
    channel.request('reindent', lines);
  link.documents.takeIn();
  link.cursors.forget();
  return true;
}

/** What a filter gives back is in the buffer's encoding, and other files are in `files.encoding`. */
function likelyEncodings({ channel, documents }: EditorLink, buffer: TextBuffer): Bytes[] {
  const isKnown = !buffer.isEmpty || documents.mirrorOf(buffer)?.kind === 'file';
  const usual = channel.request('readSetting', { name: 'files.encoding' });
  return [
    isKnown ? buffer.options.get(opt.fileencoding) : '',
    typeof usual === 'string' ? vimEncoding(usual).encoding : '',
  ].filter((name) => !/^(u|$)/.test(name));
}

export function frontEndHooks(link: EditorLink): FrontEnd {
  const { context, channel, documents } = link;
  const open = (target: Bytes, isDirectory: boolean): boolean => {
    channel.tell('open', { target: toUtf16(target), isDirectory });
    return true;
  };
  return {
    loadDocument: (buffer, reload, file) => link.tabs.load(buffer, reload, file),
    likelyEncodings: (buffer) => likelyEncodings(link, buffer),
    isNewFile: (buffer) => link.tabs.isNewFile(buffer),
    followsFile: (buffer) =>
      documents.mirrorOf(buffer)?.kind === 'file' &&
      (isChanged(buffer) || !buffer.options.get(opt.autoread)),
    detectsFormat: (buffer) => !isForeign(buffer),
    loaded: (buffer) => resumeDocument(link, buffer),
    saveDocument: (buffer, force) => saveDocument(link, buffer, force),
    saveDocuments: (buffers) => saveDocuments(link, buffers),
    ask: (question, choices) => ask(link, question, choices),
    loadUnsaved: () => loadUnsaved(link),
    quit: (scope, force) => quit(link, scope, force),
    followLayout: () => link.windows.followLayout(),
    leaveWindows: (direction) =>
      channel.tell('command', `workbench.action.navigate${WAYS[direction]}`),
    closingWindow: (window) => link.windows.noteClosing(window),
    switchTab: (target) => switchTab(link, target),
    revealDirectory: (path) => open(path, true),
    workspaceFolders: () => link.settings.folders.map(toBytes),
    openExternal: (target) => open(target, false),
    typeKey: (key, starting) => typeKey(link, key, starting),
    hasSelection: () => link.cursors.hasNativeSelection,
    typeMappedTab: (starting) => typeMappedTab(link, starting),
    leavingInsert: () => keepIndent(link),
    normalCommand: (keys, count) => nativeNormalCommand(link, keys, count),
    comparedBuffer: () => comparedBuffer(link),
    screenRow: (below) => screenRow(link, below),
    didTravel: (buffer, step, direction) => didTravel(link, buffer, step, direction),
    indentFor: (...args) => link.language.indentFor(...args),
    followCursor: () => link.language.followCursor(),
    symbolsOf: (buffer) => link.language.symbolsOf(buffer),
    reindent: (buffer, first, last) => reindent(link, buffer, first, last),
    redraw: () => link.redraw(),
    openShell() {
      link.flush();
      channel.tell('shell', {
        directory: toUtf16(currentDirectory(context)),
      });
      return true;
    },
  };
}
