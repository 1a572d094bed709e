// Starting and stopping diff mode.
import { withWindow } from '../../../core/buffers';
import { currentBufferLock, type Editor, type Needs, withVimVariables } from '../../../core/editor';
import type { Window } from '../../../core/model';
import { defineCommand, defineSetUp } from '../../../core/modes';
import { evaluateOption, onOptionSet, setOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { hasItem, type Option, type OptionValue } from '../../../core/optionTable';
import { fullPath, runShell, shellEscape } from '../../../core/system';
import { defineWindowState } from '../../../foundations/basics';
import { oneFile, required } from '../../../script/parser';
import { diffFolding, foldsIn } from '../../editing/folds';
import { editInSplit, splitWindow } from '../../workspace/windows';
import {
  comparisonOf,
  correspondingLine,
  diffBuffers,
  forgetComparison,
  textOf,
} from './comparison';
import * as errors from './errors';
import { blocksFor, fillerAbove } from './highlights';
import { throughFiles } from './throughFiles';

const MOST_BUFFERS = 8;
const USUAL_CONTEXT = 6;
const USUAL_FOLD_COLUMN = 2;

/** Its options as they were before diff mode. */
const savedOptions = defineWindowState(() => new Map<Option, OptionValue>());

const hasFlag = (editor: Needs<'options'>, name: string): boolean =>
  hasItem(editor.options.get(opt.diffopt), name);

function numberIn(editor: Needs<'options'>, name: string, usual: number): number {
  return Number(new RegExp(`${name}:(\\d+)`).exec(editor.options.get(opt.diffopt))?.[1] ?? usual);
}

function diffSettings(editor: Needs<'options'>): [Option, OptionValue][] {
  const settings: [Option, OptionValue][] = [
    [opt.scrollbind, true],
    [opt.cursorbind, true],
    [opt.foldmethod, 'diff'],
    [opt.foldcolumn, numberIn(editor, 'foldcolumn', USUAL_FOLD_COLUMN)],
    [opt.foldenable, true],
    [opt.foldlevel, 0],
  ];
  return hasFlag(editor, 'followwrap') ? settings : [...settings, [opt.wrap, false]];
}

function applySettings(
  editor: Editor,
  window: Window,
  settings: Iterable<[Option, OptionValue]>,
  isOn: boolean,
): void {
  withWindow(editor, window, () => {
    editor.autocommands.blocked(() => {
      for (const [option, value] of settings) setOption(editor, option, value, 'local');
    });
    currentBufferLock.during(editor, () => setOption(editor, opt.diff, isOn, 'local'));
  });
}

function startDiff(editor: Editor, window: Window): void {
  const others = diffBuffers(editor.layout.currentTab).filter((buffer) => buffer !== window.buffer);
  if (others.length >= MOST_BUFFERS) throw errors.tooManyDiffBuffers(MOST_BUFFERS);
  const settings = diffSettings(editor);
  const saved = window.state.get(savedOptions);
  if (!window.options.get(opt.diff))
    for (const [option] of settings) saved.set(option, window.options.get(option));
  applySettings(editor, window, settings, true);
}

function stopDiff(editor: Editor, window: Window): void {
  const saved = window.state.get(savedOptions);
  const settings = diffSettings(editor).map(([option]): [Option, OptionValue] => [
    option,
    saved.get(option) ?? option.initial,
  ]);
  applySettings(
    editor,
    window,
    saved.size > 0 || window.options.get(opt.diff) ? settings : [],
    false,
  );
  // The folds of diff mode must not stay behind as manual ones.
  if (window.options.get(opt.foldmethod) === 'manual') window.folds = undefined;
}

function refreshFolds({ layout }: Needs<'layout'>): void {
  for (const window of layout.allWindows())
    if (window.options.get(opt.foldmethod) === 'diff') foldsIn(window)?.reset();
}

function foldedLines(editor: Editor, window: Window): (line: number) => boolean {
  const { layout } = editor;
  const { blocks, own } = blocksFor(editor, window);
  if (
    !window.options.get(opt.diff) ||
    diffBuffers(layout.tabOf(window) ?? layout.currentTab).length < 2
  )
    return () => false;
  const context = Math.max(1, numberIn(editor, 'context', USUAL_CONTEXT));
  const isNear = new Uint8Array(window.buffer.lineCount + 1);
  for (const { first, count } of blocks.map((spans) => spans[own]))
    isNear.fill(1, Math.max(0, first - context), first + count + context);
  return (line) => isNear[line] === 0;
}

export const diffMode = defineSetUp((editor) => {
  const { layout, buffers } = editor;
  let hasBeenUsed = false;
  editor.state.set(diffFolding, {
    foldedLines: (window) => foldedLines(editor, window),
    fillerAbove: (window, line) => fillerAbove(editor, window, line),
    lineBeside: (...args) => correspondingLine(editor, ...args),
  });
  onOptionSet(editor, opt.diff, () => {
    if (!hasBeenUsed) buffers.surroundings.changed.subscribe(() => refreshFolds(editor));
    hasBeenUsed = true;
    refreshFolds(editor);
  });
  for (const option of [opt.diffopt, opt.diffanchors])
    onOptionSet(editor, option, () => refreshFolds(editor));
  layout.windowCopied.subscribe(
    ({ from, to }) =>
      from.state.peek(savedOptions) &&
      to.state.set(savedOptions, new Map(from.state.get(savedOptions))),
  );
  layout.windowClosed.subscribe((closed) => {
    if (!closed.options.get(opt.diff)) return;
    const left = layout.currentTab.windows.filter(
      (window) => window !== closed && window.options.get(opt.diff),
    );
    if (left.length === 1 && hasFlag(editor, 'closeoff')) stopDiff(editor, left[0]);
    refreshFolds(editor);
  });
});

export const diffthis = defineCommand({
  name: 'difft[his]',
  run: (_, editor) => startDiff(editor, editor.layout.currentWindow),
});

export const diffoff = defineCommand({
  name: 'diffo[ff]',
  bang: true,
  run({ bang }, editor) {
    const { currentTab, currentWindow } = editor.layout;
    for (const window of bang
      ? currentTab.windows.filter(({ options }) => options.get(opt.diff))
      : [currentWindow])
      stopDiff(editor, window);
  },
});

export const diffupdate = defineCommand({
  name: 'dif[fupdate]',
  bang: true,
  run({ bang }, editor) {
    if (bang) editor.evaluator.execute('checktime');
    forgetComparison(editor.layout.currentTab);
    refreshFolds(editor);
    comparisonOf(editor);
  },
});

/** Gives whether the new window is there. An empty name is a new buffer. */
function splitForDiff(editor: Editor, name: string | undefined, command?: string): boolean {
  const old = editor.layout.currentWindow;
  const open = (): Window =>
    splitWindow(editor, hasFlag(editor, 'vertical') ? { vertical: true } : {});
  if (!editInSplit(editor, open, { name, command })) return false;
  startDiff(editor, editor.layout.currentWindow);
  if (old.isValid && editor.layout.currentTab.windows.includes(old)) startDiff(editor, old);
  return true;
}

export const diffsplit = defineCommand({
  name: 'diffs[plit]',
  argument: { ...oneFile, plusCommand: true },
  complete: 'file',
  run: ({ argument, plusCommand }, editor) =>
    void splitForDiff(editor, argument || undefined, plusCommand),
});

export const diffpatch = defineCommand({
  name: 'diffp[atch]',
  argument: required(oneFile),
  complete: 'file',
  changesText: true,
  run({ argument }, editor) {
    const original = editor.layout.currentBuffer;
    const patch = fullPath(editor, argument);
    const output = throughFiles(editor, { fname_in: textOf(original) }, (names) => {
      const [from, to, by] = [names.fname_in, names.fname_out, patch].map((name) =>
        shellEscape(editor, name),
      );
      if (editor.options.get(opt.patchexpr) === '')
        runShell(editor, `patch -o ${to} ${from} < ${by}`);
      else
        withVimVariables(editor, { fname_diff: patch }, () =>
          evaluateOption(editor, opt.patchexpr),
        );
    });
    if (!output) throw errors.cannotReadPatchOutput();
    if (!splitForDiff(editor, original.shortName ? `${original.shortName}.new` : '')) return;
    const buffer = editor.layout.currentBuffer;
    buffer.replaceLines(
      1,
      buffer.lineCount,
      output
        .replace(/\n$/, '')
        .split('\n')
        .map((text) => text.replaceAll('\0', '\n')),
    );
  },
});
