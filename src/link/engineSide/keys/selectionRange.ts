// Which commands of "Run Ex Command" apply to the selected lines.
import type { Context } from '../../../core/modes';
import type { Bytes } from '../../../foundations/text';
import { parseHead } from '../../../script/parser';

export const VISUAL_RANGE = "'<,'>";

/** Without an argument these save the file, which part of its lines must never replace. */
const SAVING = ['write', 'update', 'wq', 'xit', 'exit'];

export function putOnSelection({ script }: Pick<Context, 'script'>, command: Bytes): Bytes {
  const { entry, range, nameStart, argumentStart } = parseHead(command, 0, script.commands.table);
  if (range || entry?.grammar.range !== 'lines') return command;
  if (SAVING.includes(entry.name) && /^(\+\+\S+ *)*(\||$)/.test(command.slice(argumentStart)))
    return command;
  return (
    command.slice(0, nameStart).replace(/^[: ]+/, '') + VISUAL_RANGE + command.slice(nameStart)
  );
}
