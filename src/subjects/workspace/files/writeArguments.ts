// The argument of `:write` and its kin.
import type { Editor } from '../../../core/editor';
import type { ArgumentSyntax } from '../../../script/parser';
import type { Invocation } from '../../../script/runtime';
import { useWriteOrAppend } from './errors';
import { parsePlusOptions } from './io/plusOptions';
import type { WriteRequest } from './io/write';
import { expandFileArgument } from './names/fileArgument';

/** The commands expand the name themselves, since `>>` or `!` may stand before it. */
export const TARGET: ArgumentSyntax = { ends: 'bar', plusOptions: true, takesShellCommand: true };
export const WHOLE_FILE = {
  range: 'lines',
  defaultsToAll: true,
  bang: true,
  complete: 'file',
} as const;

export function requestOf(
  editor: Editor,
  { argument, range, bang, plusOptions }: Invocation,
): WriteRequest {
  if (/^>(?!>)/.test(argument)) throw useWriteOrAppend();
  const name = expandFileArgument(editor, argument.replace(/^>>[ \t]*/, ''), 'one') || undefined;
  return {
    name,
    range,
    force: bang,
    append: argument[0] === '>',
    format: parsePlusOptions(plusOptions),
  };
}
