// Keeps each window's folds in step with its text, its options and its buffer.
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer, Window } from '../../../core/model';
import { defineSetUp } from '../../../core/modes';
import { checkOption, onOptionSet } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import type { Option } from '../../../core/optionTable';
import { defineBufferState } from '../../../foundations/basics';
import { shiftFolds } from './edits';
import { copyFolds, eachFold, type Fold } from './fold';
import { foldsIn, foldsOf, WindowFolds } from './windowFolds';

/** Its folds in the window that last left it. */
const leftBehind = defineBufferState((): { folds?: Fold[] } => ({}));

function install(editor: Editor, window: Window, folds: readonly Fold[]): void {
  const hasFolds = folds.length > 0 || window.options.get(opt.foldmethod) !== 'manual';
  window.folds = hasFolds ? new WindowFolds(editor, window, copyFolds(folds)) : undefined;
}

function eachShowing(
  editor: Needs<'layout'>,
  buffer: TextBuffer,
  visit: (folds: WindowFolds) => void,
): void {
  for (const { windows } of editor.layout.tabs) {
    for (const window of windows) {
      if (window.folds instanceof WindowFolds && window.buffer === buffer) visit(window.folds);
    }
  }
}

function followOptions(editor: Editor): void {
  // Folds stay when the method becomes "manual", so they have to be there by then.
  checkOption(
    editor,
    opt.foldmethod,
    ({ window, value }) => void (value === 'manual' && foldsIn(window)?.folds),
  );
  onOptionSet(editor, opt.foldmethod, ({ window, value }) => {
    if (value !== 'manual' || window.folds) foldsOf(editor, window).reset();
    if (value === 'manual' && foldsIn(window)?.stored.length === 0) window.folds = undefined;
  });
  onOptionSet(editor, opt.foldlevel, ({ window }) => foldsIn(window)?.applyLevel());
  const ofWindow: Option[] = [opt.foldexpr, opt.foldignore, opt.foldmarker, opt.foldnestmax];
  for (const option of ofWindow)
    onOptionSet(editor, option, ({ window }) => foldsIn(window)?.reset());
  const ofBuffer: Option[] = [opt.shiftwidth, opt.tabstop, opt.vartabstop];
  for (const option of ofBuffer)
    onOptionSet(editor, option, ({ buffer }) =>
      eachShowing(editor, buffer, (folds) => folds.reset()),
    );
}

/** Under 'foldclose', folds that the cursor has left follow 'foldlevel' again. */
function closeLeftFolds({ layout, options }: Needs<'layout' | 'options'>): void {
  if (options.get(opt.foldclose) === '') return;
  const window = layout.currentWindow;
  const { line } = window.cursor;
  eachFold(foldsIn(window)?.stored ?? [], (fold) => {
    if (fold.state === 'open' && (line < fold.first || line > fold.last)) fold.state = 'level';
  });
}

export const folding = defineSetUp((editor) => {
  const { layout, buffers } = editor;
  buffers.surroundings.shifted.subscribe(({ buffer, shift }) => {
    const left = buffer.state.peek(leftBehind)?.folds;
    if (left && shift.by === 'deleted') shiftFolds(left, shift);
    if (layout.hasFolds) eachShowing(editor, buffer, (folds) => folds.noteShift(shift));
  });
  buffers.surroundings.changed.subscribe(({ buffer, change }) => {
    if (layout.hasFolds) eachShowing(editor, buffer, (folds) => folds.noteChange(change));
  });
  buffers.unloading.subscribe((buffer) => buffer.state.delete(leftBehind));
  layout.windowCopied.subscribe(({ from, to }) => install(editor, to, foldsIn(from)?.stored ?? []));
  layout.bufferShown.subscribe(({ window, previous }) => {
    if (previous.isLoaded && window.folds)
      previous.state.get(leftBehind).folds = foldsIn(window)?.stored;
    install(editor, window, window.buffer.state.peek(leftBehind)?.folds ?? []);
  });
  followOptions(editor);
  editor.messages.redrawing.subscribe(() => {
    for (const window of layout.currentTab.windows) void foldsIn(window)?.folds;
  });
  editor.input.idle.subscribe(() => closeLeftFolds(editor));
});
