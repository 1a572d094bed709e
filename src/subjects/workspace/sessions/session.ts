// The commands that bring every tab page and window back; see `:help :mksession`.
import {
  globalArguments,
  globalDirectory,
  hasFileName,
  isHelp,
  isListed,
  lastCursor,
  ownDirectory,
  windowCount,
} from '../../../core/buffers';
import type { Frame, TabPage, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { pathSyntax } from '../../../core/system';
import type { Bytes } from '../../../foundations/text';
import { describe, Float, isInteger } from '../../../foundations/values';
import { type ScriptWriter, writeView } from './view';

function isStored(script: ScriptWriter, { buffer }: Window): boolean {
  if (buffer.terminal) return script.wants('terminal') && !!buffer.terminal.restoringCommand;
  if (!buffer.fullName || !hasFileName(buffer)) return script.wants('blank');
  return !isHelp(buffer) || script.wants('help');
}

function writeGlobals(script: ScriptWriter): void {
  const escaped = (text: Bytes): Bytes =>
    text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  for (const [name, value] of script.editor.globalVariables.entries()) {
    if (!/^[A-Z].*[a-z]/.test(name) || name === 'SessionLoad') continue;
    if (typeof value === 'string') script.add(`let ${name} = "${escaped(value)}"`);
    else if (isInteger(value) || value instanceof Float)
      script.add(`let ${name} = ${describe(value)}`);
  }
}

function writeBufferList(script: ScriptWriter): void {
  const { editor } = script;
  for (const buffer of editor.buffers.all()) {
    const isWanted =
      (script.wants('buffers') || windowCount(editor, buffer) > 0) &&
      (!isHelp(buffer) || script.wants('help'));
    if (!isWanted || !buffer.fullName || !isListed(buffer) || buffer.terminal) continue;
    script.add(
      `badd +${lastCursor(buffer, editor.layout.currentWindow).line} ${script.file(buffer.fullName)}`,
    );
  }
  script.arguments('argglobal', editor.state.get(globalArguments).list);
}

/** Splits the current window like the frame, and ends in the last of its windows. */
function writeSplits(script: ScriptWriter, frame: Frame): void {
  const parts = frame.children.filter((child) =>
    child.windows().some((window) => isStored(script, window)),
  );
  const [split, back] = frame.axis === 'row' ? ['vsplit', 'h'] : ['split', 'k'];
  for (let left = parts.length - 1; left > 0; left--) script.add('wincmd _ | wincmd |', split);
  if (parts.length > 1) script.add(`${parts.length - 1}wincmd ${back}`);
  for (const [index, part] of parts.entries()) {
    if (index > 0) script.add('wincmd w');
    writeSplits(script, part);
  }
}

function sizeCommands(script: ScriptWriter, tab: TabPage, windows: Window[]): Bytes[] {
  const [lines, columns] = [opt.lines, opt.columns].map((option) =>
    script.editor.options.get(option),
  );
  if (windows.length <= 1) return [];
  if (!script.wants('winsize') || windows.length < tab.windows.length) return ['wincmd ='];
  return windows.flatMap(({ height, width }, index) => [
    ...(height + 1 < tab.root.height
      ? [`exe '${index + 1}resize ' . ((&lines * ${height} + ${lines >> 1}) / ${lines})`]
      : []),
    ...(width < columns
      ? [`exe 'vert ${index + 1}resize ' . ((&columns * ${width} + ${columns >> 1}) / ${columns})`]
      : []),
  ]);
}

function writeTab(script: ScriptWriter, tab: TabPage): void {
  const windows = tab.windows.filter((window) => isStored(script, window));
  const sizes = sizeCommands(script, tab, windows);
  if (windows.length > 1) {
    script.add('let s:splits = [&splitbelow, &splitright]', 'set splitbelow splitright');
    writeSplits(script, tab.root);
    script.add('let [&splitbelow, &splitright] = s:splits', 'wincmd t');
    // While the windows are visited, none may grow at the cost of another.
    script.add('set winminheight=0 winheight=1 winminwidth=0 winwidth=1', ...sizes);
  }
  const directory = tab.state.peek(ownDirectory)?.path;
  if (directory && script.wants('curdir')) {
    script.directory = undefined;
    script.add(`tcd ${script.file(directory)}`);
  }
  for (const window of windows) {
    writeView(script, window, true);
    if (windows.length > 1) script.add('wincmd w');
  }
  const current = windows.indexOf(tab.currentWindow);
  script.add(...(current > 0 ? [`${current + 1}wincmd w`] : []), ...sizes);
}

function writeTabs(script: ScriptWriter): void {
  const { layout, options } = script.editor;
  const tabs = script.wants('tabpages') ? layout.tabs : [layout.currentTab];
  const gainsTabLine = tabs.length > 1 && options.get(opt.showtabline) === 1;
  if (gainsTabLine) script.add('set stal=2');
  if (tabs.length > 1)
    script.add(...tabs.slice(1).map(() => 'tabnew +setlocal\\ bufhidden=wipe'), 'tabrewind');
  for (const [index, tab] of tabs.entries()) {
    if (index > 0) script.add('tabnext');
    writeTab(script, tab);
  }
  if (script.wants('tabpages')) script.add(`tabnext ${layout.tabNumber()}`);
  if (gainsTabLine) script.add('set stal=1');
}

export function writeSession(script: ScriptWriter, path: Bytes): void {
  const { editor } = script;
  const value = (option: typeof opt.lines): Bytes => `${option.name}=${editor.options.get(option)}`;
  script.add('let v:this_session=expand("<sfile>:p")', 'doautoall SessionLoadPre');
  if (script.wants('globals')) writeGlobals(script);
  script.add('silent only', ...(script.wants('tabpages') ? ['silent tabonly'] : []));
  if (script.wants('sesdir')) {
    script.add('exe "cd " . fnameescape(expand("<sfile>:p:h"))');
    script.directory = pathSyntax(editor).head(path);
  } else if (script.wants('curdir')) {
    script.add(`cd ${script.file(globalDirectory(editor))}`);
    script.directory = globalDirectory(editor);
  }
  script.add("let s:blank = bufname() == '' && !&modified && getline(1, 2) == [''] ? bufnr() : -1");
  const storesOptions = script.wants('options');
  script.add(...(storesOptions ? [] : ['let s:shortmess_save = &shortmess']), 'set shortmess+=aoO');
  if (!storesOptions)
    script.add('let s:save_winminheight = &winminheight', 'let s:save_winminwidth = &winminwidth');
  writeBufferList(script);
  if (script.wants('resize')) script.add(`set ${value(opt.lines)} ${value(opt.columns)}`);
  writeTabs(script);
  script.add(
    "if bufexists(s:blank) && empty(win_findbuf(s:blank)) | silent exe 'bwipe' s:blank | endif",
    `set ${value(opt.winheight)} ${value(opt.winwidth)}`,
    ...[opt.winminheight, opt.winminwidth].map((option) =>
      storesOptions ? `set ${value(option)}` : `let &${option.name} = s:save_${option.name}`,
    ),
    storesOptions
      ? `set shortmess=${editor.options.get(opt.shortmess)}`
      : 'let &shortmess = s:shortmess_save',
    'let s:extras = expand("<sfile>:p:r") . "x.vim"',
    'if filereadable(s:extras) | exe "source" fnameescape(s:extras) | endif',
  );
}
