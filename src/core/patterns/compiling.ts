// Patterns, compiled for the editor that they are matched in.
import { defineEngineState } from '../../foundations/basics';
import {
  type CollectionEscapes,
  hasUppercase,
  type Lines,
  type MatchContext,
  Pattern,
  type PlaceUnit,
} from '../../foundations/regex';
import type { Bytes } from '../../foundations/text';
import { charClassesOf } from '../display';
import type { Editor, Needs } from '../editor';
import { TextBuffer, type Window } from '../model';
import * as opt from '../optionTable';
import { markPosition } from '../places';
import { cellSpan, WindowRuler } from '../screen';
import { lastReplacement } from './memory';
import { isInVisualArea } from './visualArea';

const MOST_CACHED = 2000;

/** The caches are indexed by the options that a pattern was compiled with. */
const compiled = defineEngineState(() => [] as (Map<Bytes, Pattern> | undefined)[]);

export function matchContext(editor: Editor): MatchContext {
  const { layout } = editor;
  const bufferOf = (lines: Lines | undefined): TextBuffer =>
    lines instanceof TextBuffer ? lines : layout.currentBuffer;
  return {
    interrupt: editor.host.interrupt,
    classes: (lines) => charClassesOf(bufferOf(lines)),
    cursor: () => layout.currentWindow.cursor,
    mark: (lines, name) => markPosition(editor, name, bufferOf(lines)),
    isInVisualArea: (lines, position) =>
      lines === layout.currentBuffer && isInVisualArea(editor, position),
    cellsBefore: (text, col) => new WindowRuler(layout.currentWindow).advance(text, col),
  };
}

function placeOfCursor(window: Window, unit: PlaceUnit): number {
  if (unit === 'line') return window.cursor.line;
  return (unit === 'column' ? window.cursor.col : cellSpan(window, window.cursor).start) + 1;
}

/** Cached, so call it freely. The defaults are those of script: 'magic' is on whatever its value. */
export function compilePattern(
  editor: Editor,
  source: Bytes,
  ignoreCase = editor.options.get(opt.ignorecase),
  magic = true,
  escapes: CollectionEscapes = 'all',
): Pattern {
  const isOldEngine = editor.options.get(opt.regexpengine) === 1;
  const variant =
    (ignoreCase ? 1 : 0) +
    (magic ? 2 : 0) +
    (isOldEngine ? 4 : 0) +
    (escapes === 'all' ? 0 : escapes === 'few' ? 8 : 16);
  const cache = (editor.state.get(compiled)[variant] ??= new Map<Bytes, Pattern>());
  let pattern = cache.get(source);
  if (pattern && !pattern.tree.usesReplacement) return pattern;
  const replacement = editor.state.get(lastReplacement).expanded;
  if (pattern && pattern.options.lastReplacement === replacement) return pattern;
  const cursorPlace = (unit: PlaceUnit): number => placeOfCursor(editor.layout.currentWindow, unit);
  const options = {
    cursorPlace,
    ignoreCase,
    magic,
    escapes,
    isOldEngine,
    lastReplacement: replacement,
  };
  pattern = new Pattern(source, options, matchContext(editor));
  if (cache.size >= MOST_CACHED) cache.clear();
  if (!pattern.tree.usesCursor) cache.set(source, pattern);
  return pattern;
}

/** What 'ignorecase' and 'smartcase' together say of this pattern. */
export function ignoresCase(editor: Needs<'options'>, source: Bytes): boolean {
  const { options } = editor;
  return options.get(opt.ignorecase) && !(options.get(opt.smartcase) && hasUppercase(source));
}

/** For a pattern that was typed in a command, to which 'magic' and 'smartcase' apply. */
export function compileTypedPattern(editor: Editor, source: Bytes): Pattern {
  return compilePattern(editor, source, ignoresCase(editor, source), editor.options.get(opt.magic));
}
