// The argument of `:write` and its kin.
import { useWriteOrAppend } from '../../base/errors/files';
import type { Editor } from '../../editor/editor';
import { expandFileArgument } from '../../editor/files/fileArgument';
import { parsePlusOptions } from '../../editor/io/plusOptions';
import type { WriteRequest } from '../../editor/io/write';
import type { ArgumentSyntax } from '../../parse/grammar';
import type { Invocation } from '../../script/declarations';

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
