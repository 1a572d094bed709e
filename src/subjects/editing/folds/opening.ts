// Opening and closing folds.
import type { Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import { defineCommand, defineNormalCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import type { LineRange } from '../../../foundations/text';
import { noFoldFound } from './errors';
import { eachFold, type Fold, pathTo } from './fold';
import { diffFolding } from './methods';
import { takeVisualLines } from './visualLines';
import { foldsIn, type WindowFolds } from './windowFolds';

/** Acts on the folds that hold a line, the outermost first. Gives the one that it changed. */
type Action = (folds: WindowFolds, path: readonly Fold[]) => Fold | undefined;

const openOne: Action = (folds, path) => {
  const fold = path.find((each, depth) => folds.isShut(each, depth));
  if (fold) folds.setState(fold, 'open');
  return fold;
};

/** The innermost fold that shows, unless it is too small to look closed. */
const closeOne: Action = (folds, path) => {
  const shut = path.findIndex((each, depth) => folds.isShut(each, depth));
  const fold = path[(shut < 0 ? path.length : shut) - 1];
  if (fold) folds.setState(fold, 'closed');
  return fold ?? path[0];
};

const openAll: Action = (folds, path) => {
  const shut = path.findIndex((each, depth) => folds.isShut(each, depth));
  if (shut >= 0) eachFold([path[shut]], (fold) => folds.setState(fold, 'open'));
  return path[shut];
};

const closeAll: Action = (folds, path) => {
  for (const fold of path) folds.setState(fold, 'closed');
  return path[0];
};

/** The other windows whose folds show the same differences, and open and close with this one's. */
function diffPartners({ layout }: Needs<'layout'>): Window[] {
  const isBound = ({ options }: Window): boolean =>
    options.get(opt.foldmethod) === 'diff' && options.get(opt.scrollbind);
  const { currentWindow, currentTab } = layout;
  return isBound(currentWindow)
    ? currentTab.windows.filter((window) => window !== currentWindow && isBound(window))
    : [];
}

function actOnRange(
  editor: Needs<'layout' | 'state'>,
  range: LineRange,
  action: Action,
  times = 1,
): void {
  const own = editor.layout.currentWindow;
  if (!actInWindow(own, range, action, times)) throw noFoldFound();
  for (const window of diffPartners(editor)) {
    const [first, last] = [range.first, range.last].map(
      (line) => editor.state.get(diffFolding).lineBeside(own, window, line) ?? line,
    );
    actInWindow(window, { first, last }, action, times);
  }
}

function shareSettings(editor: Needs<'layout'>): void {
  const { options } = editor.layout.currentWindow;
  for (const window of diffPartners(editor)) {
    window.options.set(opt.foldenable, options.get(opt.foldenable));
    window.options.set(opt.foldlevel, options.get(opt.foldlevel));
    foldsIn(window)?.applyLevel();
  }
}

/** Gives whether there was any fold. */
function actInWindow(
  window: Window,
  { first, last }: LineRange,
  action: Action,
  times: number,
): boolean {
  const folds = foldsIn(window);
  let hasFound = false;
  for (let line = first; folds && line <= last; line++) {
    const path = pathTo(folds.folds, line);
    hasFound ||= path.length > 0;
    let changed: Fold | undefined;
    for (let left = Math.min(times, path.length); left > 0; left--) changed = action(folds, path);
    // One level only, so what has just been changed is not looked into.
    if (changed && action !== openAll && action !== closeAll) line = changed.last;
  }
  return hasFound;
}

export const openAndClose = defineNormalCommand({
  keys: ['zo', 'zO', 'zc', 'zC', 'za', 'zA'],
  inVisual: true,
  run({ keys, count }, context) {
    const window = context.layout.currentWindow;
    const { line } = window.cursor;
    const isToggle = /[aA]/.test(keys);
    const opens = isToggle ? window.folds?.closedAt(line) !== undefined : /[oO]/.test(keys);
    const isRecursive = /[A-Z]/.test(keys);
    const visual = isToggle ? undefined : takeVisualLines(context);
    if (!opens) window.options.set(opt.foldenable, true);
    const action = opens ? (isRecursive ? openAll : openOne) : isRecursive ? closeAll : closeOne;
    actOnRange(context, visual ?? { first: line, last: line }, action, visual ? 1 : count);
  },
});

export const rangeCommands = ['foldo[pen]', 'foldc[lose]'].map((notation) =>
  defineCommand({
    name: notation,
    range: 'lines',
    bang: true,
    allowedIn: ['sandbox', 'cmdwin', 'textlock'],
    run({ name, lines, bang }, editor) {
      actOnRange(
        editor,
        lines,
        name === 'foldopen' ? (bang ? openAll : openOne) : bang ? closeAll : closeOne,
      );
    },
  }),
);

function deepestLevel(folds: WindowFolds | undefined): number {
  let deepest = 0;
  eachFold(folds?.folds ?? [], (_, depth) => (deepest = Math.max(deepest, depth + 1)));
  return deepest;
}

export const changeLevel = defineNormalCommand({
  keys: ['zm', 'zM', 'zr', 'zR', 'zx', 'zX'],
  inVisual: true,
  run({ keys: [, key], count = 1 }, editor) {
    const window = editor.layout.currentWindow;
    const folds = foldsIn(window);
    const level = window.options.get(opt.foldlevel);
    if (key === 'x' || key === 'X') folds?.reset();
    else if (key === 'm' || key === 'M')
      window.options.set(opt.foldlevel, key === 'M' ? 0 : Math.max(0, level - count));
    else
      window.options.set(
        opt.foldlevel,
        Math.min(key === 'R' ? Infinity : level + count, deepestLevel(folds)),
      );
    if (key !== 'r' && key !== 'R') window.options.set(opt.foldenable, true);
    const isNew = window.options.get(opt.foldlevel) !== level;
    if (isNew || key !== 'r') folds?.applyLevel();
    if (key === 'x') folds?.reveal(window.cursor.line);
    shareSettings(editor);
  },
});

export const viewCursorLine = defineNormalCommand({
  keys: ['zv'],
  inVisual: true,
  run(_, editor) {
    const own = editor.layout.currentWindow;
    const { line } = own.cursor;
    for (const window of [own, ...diffPartners(editor)])
      window.folds?.reveal(editor.state.get(diffFolding).lineBeside(own, window, line) ?? line);
  },
});

export const switchFolding = defineNormalCommand({
  keys: ['zn', 'zN', 'zi'],
  inVisual: true,
  run({ keys }, editor) {
    const { options } = editor.layout.currentWindow;
    options.set(opt.foldenable, keys === 'zi' ? !options.get(opt.foldenable) : keys === 'zN');
    shareSettings(editor);
  },
});
