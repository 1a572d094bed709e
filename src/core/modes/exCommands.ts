// Ex commands that keys start: `:` and `<Cmd>`.
import { invalidInCmdwin } from '../../foundations/errors';
import { type Bytes, ctrl, K, type Key, parseKeys } from '../../foundations/text';
import { endCommandWindow, type Needs } from '../editor';
import { readMappedCommand } from '../typeahead';
import type { Context } from './context';

export interface TypedCommand {
  readonly line: Bytes;
  readonly hasSucceeded: boolean;
}

/** Reads a line after `:` and runs it. Gives `undefined` if it was cancelled. */
export function runTypedCommand(
  context: Pick<Context, 'commandLine'>,
  initial: Bytes = '',
  onRead?: (line: Bytes) => void,
): TypedCommand | undefined {
  const line = context.commandLine.read(':', { initial });
  if (line === undefined) return undefined;
  onRead?.(line);
  return { line, hasSucceeded: context.commandLine.runEntered(line) };
}

/** `key` is `<Cmd>` or `<ScriptCmd>`. */
export function runMappedCommand(
  { input, evaluator, modes }: Pick<Context, 'evaluator' | 'input' | 'modes'>,
  key: Key,
): TypedCommand {
  const script = input.wasStuffed ? modes.repeater.scriptOrigin : input.lastMappingOrigin;
  const origin = key === K.ScriptCmd ? script : undefined;
  const line = readMappedCommand(input);
  return { line, hasSucceeded: evaluator.run(line, { origin, isTyped: true }) };
}

/** The range that a count before `:` stands for. */
export function countAsRange(count: number | undefined): Bytes {
  if (count === undefined) return '';
  return count > 1 ? `.,.+${count - 1}` : '.';
}

/** Keys that would leave the command-line window, such as CTRL-], CTRL-^ and CTRL-W f. */
const LEAVES_WINDOW = /^(?:[\x14\x1d\x1eZ]|\x17[}\]fdg])/;

/** In the command-line window, Enter and CTRL-C close it. */
export function endsCommandWindow(context: Needs<'command' | 'mode' | 'state'>, key: Key): boolean {
  if (!context.command.isInCmdwin) return false;
  if (!context.mode.insert && (LEAVES_WINDOW.test(key) || key === parseKeys('<F1>')))
    throw invalidInCmdwin();
  if (key === ctrl('c')) return endCommandWindow(context, 'edit');
  return (
    (key === K.CR || (key === K.NL && !!context.mode.insert)) && endCommandWindow(context, 'enter')
  );
}

/** Prompts for the expression register. An empty line keeps the last expression. */
export function readExpression(context: Pick<Context, 'commandLine' | 'registers'>): boolean {
  const expression = context.commandLine.read('=');
  if (expression) context.registers.expression = expression;
  return expression !== undefined;
}
