// Making and deleting folds, by hand or with markers.
import type { Editor, Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import {
  defineCommand,
  defineNormalCommand,
  defineOperator,
  defineShorthand,
} from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { checkCursor } from '../../../core/places';
import type { Bytes, LineRange } from '../../../foundations/text';
import { endsInOpenComment } from '../comments';
import { addFold, removeFold } from './edits';
import * as errors from './errors';
import { eachFold, type Fold, pathTo } from './fold';
import { foldMarkers } from './methods';
import { takeVisualLines } from './visualLines';
import { foldsIn, foldsOf } from './windowFolds';

/** Whether the folds are made of markers. Throws for a method that makes its folds itself. */
function usesMarkers(window: Window, refuse: typeof errors.cannotCreateFold): boolean {
  const method = window.options.get(opt.foldmethod);
  if (method !== 'manual' && method !== 'marker') throw refuse();
  return method === 'marker';
}

function commentParts({ buffer }: Window): [before: Bytes, after: Bytes] {
  const form = buffer.options.get(opt.commentstring);
  const at = form.indexOf('%s');
  return at < 0 ? ['', ''] : [form.slice(0, at), form.slice(at + 2)];
}

function addMarker(window: Window, line: number, marker: Bytes): void {
  const { buffer } = window;
  const text = buffer.line(line);
  const [before, after] = endsInOpenComment(buffer, text) ? ['', ''] : commentParts(window);
  buffer.setLine(line, text + before + marker + after);
}

function removeMarker(window: Window, line: number, marker: Bytes): void {
  const text = window.buffer.line(line);
  const at = text.indexOf(marker);
  if (at < 0) return;
  const head = text.slice(0, at);
  const tail = text.slice(at + marker.length).replace(/^\d/, '');
  const [before, after] = commentParts(window);
  const isAlone = head.endsWith(before) && tail.startsWith(after);
  window.buffer.setLine(
    line,
    isAlone ? head.slice(0, at - before.length) + tail.slice(after.length) : head + tail,
  );
}

function createFold(editor: Editor, range: LineRange): void {
  const window = editor.layout.currentWindow;
  if (usesMarkers(window, errors.cannotCreateFold)) {
    const { start, end } = foldMarkers(window);
    addMarker(window, range.first, start);
    addMarker(window, range.last, end);
    return;
  }
  const folds = foldsOf(editor);
  addFold(folds.folds, range);
  folds.isManual = true;
}

export const foldOperator = defineOperator({
  keys: ['zf'],
  changesText: false,
  worksOnLines: true,
  check: (window) => void usesMarkers(window, errors.cannotCreateFold),
  apply({ start, end }, context) {
    createFold(context, { first: start.line, last: end.line });
    context.layout.currentWindow.options.set(opt.foldenable, true);
  },
});

export const foldLines = defineShorthand(['zF'], 'zf_');

export const foldCommand = defineCommand({
  name: 'fo[ld]',
  range: 'lines',
  allowedIn: ['sandbox', 'cmdwin', 'textlock'],
  run: ({ lines }, editor) => createFold(editor, lines),
});

function deleteFolds(
  editor: Needs<'layout' | 'mode' | 'options'>,
  { first, last }: LineRange,
  isRecursive: boolean,
  hasMarkers: boolean,
): boolean {
  const window = editor.layout.currentWindow;
  const folds = foldsIn(window);
  const doomed: Fold[] = [];
  for (let line = first; folds && line <= last; line++) {
    const path = pathTo(folds.folds, line);
    const closed = path.findIndex((fold, depth) => folds.isClosed(fold, depth));
    const depth = closed < 0 ? path.length - 1 : closed;
    if (depth < 0) continue;
    doomed.push(path[depth]);
    line = path[depth].last;
    if (!hasMarkers) removeFold(path[depth - 1]?.children ?? folds.folds, path[depth], isRecursive);
  }
  const { start, end } = foldMarkers(window);
  const removeMarkers = (fold: Fold): void => {
    removeMarker(window, fold.first, start);
    removeMarker(window, fold.last, end);
  };
  if (hasMarkers && isRecursive) eachFold(doomed, removeMarkers);
  else if (hasMarkers) doomed.forEach(removeMarkers);
  checkCursor(editor);
  return doomed.length > 0;
}

export const deleteFold = defineNormalCommand({
  keys: ['zd', 'zD'],
  inVisual: true,
  run({ keys }, context) {
    const window = context.layout.currentWindow;
    const hasMarkers = usesMarkers(window, errors.cannotDeleteFold);
    const range = takeVisualLines(context) ?? {
      first: window.cursor.line,
      last: window.cursor.line,
    };
    if (!deleteFolds(context, range, keys === 'zD', hasMarkers)) throw errors.noFoldFound();
  },
});

export const eraseFolds = defineNormalCommand({
  keys: ['zE'],
  inVisual: true,
  run(_, context) {
    const window = context.layout.currentWindow;
    if (!usesMarkers(window, errors.cannotEraseFolds)) return void (window.folds = undefined);
    foldsOf(context).applyLevel();
    if (!deleteFolds(context, { first: 1, last: window.buffer.lineCount }, true, true))
      throw errors.noFoldFound();
  },
});
