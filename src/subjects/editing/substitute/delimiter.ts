import { separatorNotSupported, whiteBeforeSeparator } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';

/** In Vim9 script `s:x` and `g.x` are variables, so the delimiter is restricted. */
export function checkVim9Delimiter(source: Bytes, argument: Bytes): void {
  const head = source.slice(0, source.length - argument.length);
  const command = /\w+!?[ \t]*$/.exec(head)?.[0] ?? '';
  if (/^[sg]$/.test(command) && /^[:\-.]/.test(argument)) throw separatorNotSupported(argument);
  if (/^[sg][ \t]/.test(command)) throw whiteBeforeSeparator(command + argument);
}
