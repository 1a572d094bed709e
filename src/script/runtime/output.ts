// What `:echo` and its kin do with values, and how `:let` lists variables.
import { printable } from '../../core/display';
import type { Needs } from '../../core/editor';
import { VimError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import {
  describe,
  type Dict,
  display,
  Funcref,
  isInteger,
  List,
  Opaque,
  toText,
  Tuple,
  type Value,
} from '../../foundations/values';

/** `:echo` and `:echon` show each value as soon as they have it. `index` counts the values. */
export function echoValue(
  editor: Needs<'evaluator' | 'messages' | 'options'>,
  command: string,
  value: Value,
  index: number,
): void {
  const { messages, evaluator } = editor;
  const text = display(value, evaluator.origin.isVim9).replace(/[^\t\n\r -~]+/g, (run) =>
    printable(editor, run),
  );
  if (command === 'echon') messages.echo(text, true);
  else messages.echo(index === 0 ? text : ` ${text}`, index > 0);
}

/** The text that `:execute` makes of its values. */
export function commandText(values: readonly Value[]): Bytes {
  if (values.length === 1) return toText(values[0]);
  return values.map(toText).reduce((text, part) => (text === '' ? part : `${text} ${part}`), '');
}

/** `:echomsg`, `:echoerr`, `:echowindow` and `:echoconsole`. */
export function echoMessage(
  editor: Needs<'evaluator' | 'host' | 'messages' | 'options'>,
  command: string,
  values: readonly Value[],
): void {
  const { messages, host, evaluator } = editor;
  if (values.length === 0) return;
  const text = commandText(
    values.map((value) =>
      typeof value === 'string' ? value : describe(value, evaluator.origin.isVim9),
    ),
  );
  if (command === 'echoconsole') return host.print(`${text}\r\n`, 'out');
  if (command !== 'echoerr') return messages.show(printable(editor, text), messages.highlight);
  // It is shown as an error, but what follows it is not skipped.
  const { hasFailed } = messages;
  messages.report(new VimError(0, text));
  messages.hasFailed = hasFailed;
}

export function listVariable({ messages }: Needs<'messages'>, name: Bytes, value: Value): void {
  const text = display(value);
  const isBracketed =
    value instanceof List ||
    value instanceof Tuple ||
    (text[0] === '{' && typeof value === 'object' && !(value instanceof Opaque));
  const sign = isInteger(value) ? '#' : value instanceof Funcref ? '*' : isBracketed ? '' : ' ';
  messages.list(`${`${name} `.padEnd(22)}${sign}${text}${value instanceof Funcref ? '()' : ''}`);
}

export function listScope(editor: Needs<'messages'>, prefix: Bytes, scope: Dict): void {
  for (const [key, value] of scope.entries()) {
    const isUnset = prefix === 'v:' && value === '';
    if (!isUnset && !editor.messages.isFiltered(prefix + key))
      listVariable(editor, prefix + key, value);
  }
}
