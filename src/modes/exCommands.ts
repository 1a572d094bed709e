// Ex commands that keys start: `:` and `<Cmd>`.
import type { Bytes } from '../base/bytes';
import { K, type Key } from '../base/keys';
import { readMappedCommand } from '../input/literalKeys';
import type { Context } from './context';

export interface TypedCommand {
  readonly line: Bytes;
  readonly hasSucceeded: boolean;
}

/** Reads a line after `:` and runs it. Gives `undefined` if it was cancelled. */
export function runTypedCommand(
  context: Context,
  initial: Bytes = '',
  onRead?: (line: Bytes) => void,
): TypedCommand | undefined {
  const { commandLine, evaluator, input, registers } = context;
  const typedBefore = input.typedCount;
  const line = commandLine.read(':', { initial });
  if (line === undefined) return undefined;
  const wasTyped = input.typedCount > typedBefore;
  onRead?.(line);
  const hasSucceeded = evaluator.run(line, {
    isTyped: true,
    nextLine: () => commandLine.read(':'),
  });
  if (wasTyped && line !== '') registers.lastCommandLine = line;
  return { line, hasSucceeded };
}

/** `key` is `<Cmd>` or `<ScriptCmd>`. */
export function runMappedCommand({ input, evaluator, modes }: Context, key: Key): TypedCommand {
  const script = input.wasStuffed ? modes.repeater.scriptOrigin : input.lastMappingOrigin;
  const origin = key === K.ScriptCmd ? script : undefined;
  const line = readMappedCommand(input);
  return { line, hasSucceeded: evaluator.execute(line, origin) };
}

/** The range that a count before `:` stands for. */
export function countAsRange(count: number | undefined): Bytes {
  if (count === undefined) return '';
  return count > 1 ? `.,.+${count - 1}` : '.';
}
