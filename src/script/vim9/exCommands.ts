// The commands that run the same way in a script and in a compiled function.
import { escapeName } from '../../core/system';
import { ALREADY_REPORTED, Exit } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import { List, NULL_STRING, Opaque, type Value } from '../../foundations/values';
import { ScriptLines } from '../parser';
import { commandText, echoMessage, echoValue, redirect, ScriptException } from '../runtime';
import type { OutputCommand, StatementOf } from '../vim9Parser';
import { cannotDeleteScriptFunction, throwEmpty } from './errors/names';
import { type Level, textOf } from './operations/conversions';
import type { Runtime } from './runtime';

/** Legacy script reads `:function` and `:delfunction`, and does not know this kind of comment. */
const COMMENT_AFTER_NAME = /^((?:fu|delf)\w*!?[ \t]+[^ \t/]+)[ \t]+#.*/;

const NOT_CONTINUED = (): boolean => false;

export function runCommand(
  runtime: Runtime,
  { source, body, isLegacy }: StatementOf<'command'>,
): void {
  const { script, frame } = runtime;
  const reader = new ScriptLines(body, NOT_CONTINUED);
  const parsed = script.commands.parse(source, 0, !isLegacy);
  const { entry } = parsed.head;
  const { command } = frame;
  const { failureCount } = runtime.messages;
  frame.command = entry && !parsed.head.isUserDefined ? entry.name : undefined;
  if (entry?.name === 'delfunction' && !isLegacy && runtime.items.findFunction(parsed.argument)) {
    throw cannotDeleteScriptFunction(parsed.argument);
  }
  if (isLegacy) script.inDialect(false, () => script.legacy.runLine(source, reader, runtime.frame));
  else if (entry && !('run' in entry.grammar))
    script.legacy.runLine(source.replace(COMMENT_AFTER_NAME, '$1'), reader, frame);
  else script.commands.run(parsed, () => reader.nextRaw());
  frame.command = command;
  // An error in an autocommand counts too.
  if (runtime.messages.failureCount > failureCount && frame.owner.kind === 'function')
    throw ALREADY_REPORTED;
  runtime.stopIfFailed();
}

/** Runs the command with `values` in the place of each `` `=expression` ``. */
export function runInterpolated(
  runtime: Runtime,
  statement: StatementOf<'command'>,
  values: Value[],
): void {
  const texts = values.map((value) =>
    value instanceof List
      ? value.items.map((item) => escapeName(runtime.editor, textOf(item, 'def'))).join(' ')
      : textOf(value, 'def'),
  );
  runCommand(runtime, {
    ...statement,
    source: statement.source.replace(/`=[^`]*`/g, () => texts.shift() ?? ''),
  });
}

/** `index` counts the values of one `:echo` or `:echon`. */
export function echo(
  { editor }: Runtime,
  command: OutputCommand,
  value: Value,
  index: number,
): void {
  echoValue(editor, command, value, index);
}

/** `:execute`, `:echomsg` and the others that need all their values first. */
export function output(
  runtime: Runtime,
  command: OutputCommand,
  values: Value[],
  level: Level,
): void {
  const { script, editor, messages } = runtime;
  const { failureCount } = messages;
  if (command === 'execute')
    script.execute(commandText(values.map((value) => textOf(value, 'script'))));
  else echoMessage(editor, command, values.map(messageText));
  if (level === 'def' && command === 'echoerr' && messages.failureCount > failureCount)
    throw ALREADY_REPORTED;
  runtime.stopIfFailed();
}

function messageText(value: Value): Value {
  return value instanceof Opaque ||
    typeof value === 'boolean' ||
    value === null ||
    value === NULL_STRING
    ? textOf(value, 'script')
    : value;
}

/** `:redir => target`. `store` is called with the text when the redirection ends. */
export function startRedirect({ editor }: Runtime, store: (text: Bytes) => void): void {
  let text = '';
  redirect(editor, () => ({ write: (more) => (text += more), end: () => store(text) }));
}

export function endRedirect({ editor }: Runtime): void {
  redirect(editor, () => undefined);
}

/** For `:legacy return`. */
export function evaluateLegacy({ script }: Runtime, source: Bytes): Value {
  return script.inDialect(false, () => script.evaluate(source));
}

export function exceptionFor({ script }: Runtime, value: Value, level: Level): ScriptException {
  const text = textOf(value, level);
  if (text === '') throw throwEmpty();
  return script.exceptions.create(text);
}

/** One run of a `:try` statement. */
export class Attempt {
  private readonly errorSilence: number;
  private readonly command: string | undefined;
  private exception: ScriptException | undefined;
  private isCatching = false;
  private isExiting = false;

  constructor(private readonly runtime: Runtime) {
    this.errorSilence = runtime.script.exceptions.enterTry();
    // What compiled code catches names no command.
    this.command = runtime.frame.command;
    runtime.frame.command = undefined;
  }

  /** Takes what the `:try` block threw, for the `:catch` clauses to look at. */
  intercept(thrown: unknown): void {
    this.exception = this.runtime.script.exceptions.from(thrown);
    if (!this.exception) throw thrown;
  }

  /** Starts the `:catch` clause if its pattern matches. */
  catches(pattern: Bytes | undefined): boolean {
    const exception = this.exception as ScriptException;
    if (pattern !== undefined && !this.runtime.matches(exception.value, pattern, false))
      return false;
    this.runtime.script.exceptions.beginCatch(exception);
    return (this.isCatching = true);
  }

  isFirstFailure(thrown: unknown): boolean {
    return this.exception === undefined && thrown instanceof ScriptException;
  }

  get uncaught(): unknown {
    return this.exception;
  }

  /** What goes on up. An error becomes an exception now, while its line is still known. */
  escaping(thrown: unknown): unknown {
    this.isExiting = thrown instanceof Exit;
    return this.runtime.script.exceptions.from(thrown) ?? thrown;
  }

  /** Ends the `:catch` clause, and says whether to run the `:finally` clause. */
  beginCleanup(): boolean {
    if (this.isCatching) this.runtime.script.exceptions.endCatch();
    return !this.isExiting;
  }

  end(): void {
    this.runtime.frame.command = this.command;
    this.runtime.script.exceptions.leaveTry(this.errorSilence);
  }
}
