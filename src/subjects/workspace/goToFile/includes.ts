// Walking a buffer and the files that it includes; see `:help include-search`.
import { charClassesOf } from '../../../core/display';
import type { Editor, Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { compilePattern } from '../../../core/patterns';
import { attempt, diskPath, fullPath } from '../../../core/system';
import type { Match } from '../../../foundations/regex';
import { type Bytes, codePointAt } from '../../../foundations/text';
import { nthMatch, searchPath } from '../files';
import { includedName } from './nameAtCursor';

export interface SourceLine {
  /** `undefined` for the current buffer. */
  readonly file: Bytes | undefined;
  readonly number: number;
  readonly text: Bytes;
  /** How many includes deep it lies. */
  readonly depth: number;
  /** For a line that includes a file: the name as it is written, and the file if it was found. */
  readonly include?: {
    readonly written: Bytes;
    readonly file: Bytes | undefined;
    readonly isRepeat: boolean;
  };
}

function nameIn(
  editor: Needs<'layout'>,
  text: Bytes,
  match: Match,
  isMarked: boolean,
): { name: Bytes; written: Bytes } {
  const classes = charClassesOf(editor.layout.currentBuffer);
  const isPart = (at: number): boolean => classes.isFileName(codePointAt(text, at));
  let [start, end] = [match.start, match.end];
  if (!isMarked) {
    for (start = match.end; start < text.length && !isPart(start);) start++;
    for (end = start; end < text.length && isPart(end);) end++;
  }
  const written = text.slice(
    start - Number(/["<]/.test(text[start - 1] ?? '')),
    end + Number(/[">]/.test(text[end] ?? '')),
  );
  return { name: text.slice(start, end), written };
}

/** Lines `first` to `last` of the current buffer, each followed by those of the file that it includes. */
export function* linesWithIncludes(
  editor: Editor,
  first: number,
  last: number,
): Generator<SourceLine> {
  const buffer = editor.layout.currentBuffer;
  const source = buffer.options.get(opt.include);
  const pattern = source === '' ? undefined : compilePattern(editor, source, false);
  const seen = new Set([buffer.fullName]);
  function* walk(
    file: Bytes | undefined,
    lines: Bytes[],
    start: number,
    depth: number,
  ): Generator<SourceLine> {
    for (const [index, text] of lines.entries()) {
      editor.host.interrupt.check();
      const line = { file, number: start + index, text, depth };
      const match = pattern?.match(text);
      if (!match) yield line;
      if (!match) continue;
      const { name, written } = nameIn(editor, text, match, source.includes('\\zs'));
      const wanted = buffer.options.get(opt.includeexpr) === '' ? name : includedName(editor, name);
      const besideFile = file === undefined ? buffer.fullName : fullPath(editor, file);
      const found =
        wanted === ''
          ? undefined
          : nthMatch(searchPath(editor, wanted, { besideFile, only: 'files' }), 1);
      const isRepeat = found !== undefined && seen.has(fullPath(editor, found));
      yield { ...line, include: { written, file: found, isRepeat } };
      if (found === undefined || isRepeat) continue;
      seen.add(fullPath(editor, found));
      yield* walk(
        found,
        (attempt(() => editor.host.files.read(diskPath(editor, found))) ?? '').split(/\r?\n/),
        1,
        depth + 1,
      );
    }
  }
  yield* walk(undefined, buffer.lines(first, last), first, 0);
}
