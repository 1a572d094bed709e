import { printable } from '../../../core/display';
import type { Editor, Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { type Bytes, keyName } from '../../../foundations/text';
import { isVerbose, type UserCommand, userCommands } from '../../../script/runtime';
import { ADDRESS_KINDS } from './attributes';

/** Each part starts in its column if it can, and otherwise after one space. */
function inColumns(parts: readonly (readonly [column: number, text: Bytes])[]): Bytes {
  return parts.reduce((line, [column, text]) => (line && `${line} `.padEnd(column)) + text, '');
}

function describeCommand(
  editor: Needs<'options'>,
  { name, attributes, replacement }: UserCommand,
  isAll: boolean,
): Bytes {
  const { bang, register, buffer, bar, nargs, range, count, address, complete, completeFunction } =
    attributes;
  const flags = [bang && '!', register && '"', buffer && 'b', bar && '|'].filter(Boolean).join('');
  const kind = Object.values(ADDRESS_KINDS).find(([each]) => each === address && each !== 'lines');
  const extent =
    count !== undefined
      ? `${count}c`
      : String(Number(range) < 0 ? '.' : (range ?? (address ? '.' : '')));
  const definition = printable(editor, replacement.replace(/[\0-\x1f]/g, keyName));
  return inColumns([
    [0, flags.padEnd(4) + name],
    [22, nargs],
    [27, extent],
    [30, kind?.[1] ?? ''],
    [
      35,
      isVerbose(editor, 1) && completeFunction
        ? `${complete},${completeFunction}`
        : (complete ?? ''),
    ],
    [47, isAll ? definition.slice(0, editor.options.get(opt.columns) - 48) : definition],
  ]);
}

export function listCommands(editor: Editor, prefix: Bytes): void {
  const { messages, evaluator } = editor;
  const found = userCommands(editor).filter(
    ({ name }) => name.startsWith(prefix) && !messages.isFiltered(name),
  );
  if (found.length === 0) return messages.show('No user-defined commands found');
  messages.list('    Name              Args Address Complete    Definition');
  for (const command of found) {
    messages.list(describeCommand(editor, command, prefix === ''));
    evaluator.listOrigin(command.origin);
  }
}
