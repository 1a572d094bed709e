// Patterns, compiled for the editor that they are matched in.
import type { Bytes } from '../base/bytes';
import { defineState } from '../base/state';
import { textCells } from '../base/width';
import { TextBuffer } from '../model/buffer';
import * as opt from '../options/all';
import type { Lines, MatchContext } from '../regex/match';
import { Pattern } from '../regex/pattern';
import { hasUppercase } from '../regex/syntax';
import { charClassesOf } from './charClasses';
import type { Editor } from './editor';

const MOST_CACHED = 2000;

/** The caches are indexed by the options that a pattern was compiled with. */
const compiled = defineState(() => [] as (Map<Bytes, Pattern> | undefined)[]);

function matchContext(editor: Editor): MatchContext {
  const bufferOf = (lines: Lines | undefined): TextBuffer =>
    lines instanceof TextBuffer ? lines : editor.layout.currentBuffer;
  return {
    interrupt: editor.host.interrupt,
    classes: (lines) => charClassesOf(bufferOf(lines)),
    cursor: () => editor.layout.currentWindow.cursor,
    mark: (lines, name) => bufferOf(lines).marks.get(name),
    isInVisualArea: () => false,
    cellsBefore: (text, col) => textCells(text.slice(0, col)),
  };
}

/** Cached, so call it freely. The defaults are those of script: 'magic' is on whatever its value. */
export function compilePattern(
  editor: Editor,
  source: Bytes,
  ignoreCase = editor.options.get(opt.ignorecase),
  magic = true,
): Pattern {
  const variant = (ignoreCase ? 1 : 0) + (magic ? 2 : 0);
  const cache = (editor.state.get(compiled)[variant] ??= new Map<Bytes, Pattern>());
  let pattern = cache.get(source);
  if (!pattern) {
    if (cache.size >= MOST_CACHED) cache.clear();
    pattern = new Pattern(source, { ignoreCase, magic }, matchContext(editor));
    cache.set(source, pattern);
  }
  return pattern;
}

/** What 'ignorecase' and 'smartcase' together say of this pattern. */
export function ignoresCase(editor: Pick<Editor, 'options'>, source: Bytes): boolean {
  const { options } = editor;
  return options.get(opt.ignorecase) && !(options.get(opt.smartcase) && hasUppercase(source));
}

/** For a pattern that was typed in a command, to which 'magic' and 'smartcase' apply. */
export function compileTypedPattern(editor: Editor, source: Bytes): Pattern {
  return compilePattern(editor, source, ignoresCase(editor, source), editor.options.get(opt.magic));
}
