// `:breakadd` and its kin. `:profile` names functions and files in the same way.
import type { Editor, Needs } from '../../../core/editor';
import { compileFilePattern, expandEnvironment, fullPath } from '../../../core/system';
import { invalidArgumentText, noFileName } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import type { Value } from '../../../foundations/values';
import type { Frame } from '../../../script/runtime';

export interface Breakpoint {
  readonly kind: 'func' | 'file' | 'expr';
  /** A pattern, or the expression to watch. */
  readonly name: Bytes;
  readonly line: number;
  number?: number;
  /** What the expression gave last. */
  value?: Value;
}

/** A line of a file, wherever in the file's functions it lies. */
export interface SourceBreakpoint {
  readonly path: Bytes;
  readonly line: number;
  /** An expression, or empty. */
  readonly condition: Bytes;
}

/** Where the command starts that a line belongs to. For a comment or an empty line, that is the next one. */
export function lineOfCommand(lines: readonly Bytes[], wanted: number): number {
  let line = wanted;
  while (line > 1 && /^[ \t]*"?\\/.test(lines[line - 1] ?? '')) line--;
  while (line < lines.length && /^[ \t\r]*(?:["#]|$)/.test(lines[line - 1])) line++;
  return line;
}

export function parseBreakpoint(
  context: Needs<'environment' | 'host' | 'layout' | 'state'>,
  text: Bytes,
  takesLine = true,
): Breakpoint {
  const { currentBuffer, currentWindow } = context.layout;
  if (text === 'here' && takesLine) {
    if (!currentBuffer.fullName) throw noFileName();
    return { kind: 'file', name: currentBuffer.fullName, line: currentWindow.cursor.line };
  }
  const [, kind, rest = ''] = /^(func|file|expr)[ \t]*([^]*)$/.exec(text) ?? [];
  const [, digits, name] = (takesLine && kind !== 'expr'
    ? /^(\d*)[ \t]*([^]*)$/.exec(rest)
    : null) ?? ['', '', rest];
  const isWrong =
    !kind ||
    name === '' ||
    (kind === 'func' && name.includes('()')) ||
    (kind === 'expr' && !takesLine);
  if (isWrong) throw invalidArgumentText(text);
  const line = Number(digits);
  if (kind !== 'file')
    return {
      kind: kind as 'func' | 'expr',
      name: name.replace(/^g:(?=[A-Z*])/, kind === 'func' ? '' : '$&'),
      line,
    };
  const expanded = expandEnvironment(context, name);
  return { kind, name: expanded[0] === '*' ? expanded : fullPath(context, expanded), line };
}

/** Is this the function or the script that the breakpoint names? */
export function names(context: Editor, { kind, name }: Breakpoint, frame: Frame): boolean {
  if (kind !== (frame.kind === 'function' ? 'func' : frame.kind === 'script' && 'file'))
    return false;
  const matches = compileFilePattern(context, name, false);
  return matches(frame.name) || (kind === 'func' && matches(frame.name.replace(/^<SNR>\d+_/, '')));
}

/** The lines of a function or a script. A gap is a line that was joined to the one before. */
export function linesOf({ callable, reader }: Frame): readonly (Bytes | undefined)[] {
  return (
    ((callable ?? reader) as { lines?: readonly (Bytes | undefined)[] } | undefined)?.lines ?? []
  );
}
