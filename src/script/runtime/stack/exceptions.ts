// `:help exception-handling`
import type { Editor, ErrorContext, ErrorLocation } from '../../../core/editor';
import { ALREADY_REPORTED, errorsOf, Interrupted, VimError } from '../../../foundations/basics';
import { outOfMemory, textTooLong } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { List } from '../../../foundations/values';
import { commandTooRecursive } from '../../parser';
import * as errors from '../errors';
import { type CallStack, describeTrace, type Trace, traceAsList } from './callStack';
import type { Frame } from './frame';
import { trace, Verbosity } from './tracing';

/** What `:throw` throws, and what an error or CTRL-C becomes inside `:try`. */
export class ScriptException {
  passesCatchesIn: Frame | undefined = undefined;

  constructor(
    /** `v:exception` */
    readonly value: Bytes,
    readonly trace: Trace,
    readonly cause: VimError | Interrupted | undefined,
  ) {}

  get throwpoint(): Bytes {
    const line = this.trace.at(-1)?.[1];
    return describeTrace(this.trace) + (line ? `, line ${line}` : '');
  }
}

function locationOf(trace: Trace): ErrorLocation | undefined {
  if (trace.length === 0) return undefined;
  const [{ name, script, firstLine }, line] = trace[trace.length - 1];
  const place = script.id > 0 ? { path: script.path, line: firstLine + line } : undefined;
  return { stack: describeTrace(trace), name, line, place };
}

/** The error that was thrown. JavaScript's own limits count as errors of the script that met them. */
function asVimError(thrown: unknown): VimError | undefined {
  if (thrown instanceof VimError) return thrown;
  if (!(thrown instanceof RangeError)) return undefined;
  if (thrown.message.includes('call stack')) return commandTooRecursive();
  if (thrown.message.includes('string length')) return textTooLong();
  return /array (buffer )?(length|alloc)|maximum size/i.test(thrown.message)
    ? outOfMemory(2 ** 32)
    : undefined;
}

export class Exceptions implements ErrorContext {
  /** How many `:try` blocks are active, with their `:catch` and `:finally` clauses. */
  tryDepth = 0;
  /** Those whose `:catch` clauses are running. */
  private readonly caught: ScriptException[] = [];

  constructor(
    private readonly editor: Editor,
    private readonly stack: CallStack,
  ) {}

  raise(error: VimError): void {
    if (this.tryDepth > 0) throw this.fromError(error);
  }

  location(): ErrorLocation | undefined {
    return locationOf(this.stack.trace());
  }

  /** What a command does with whatever it threw: an error is reported, and the rest goes on up. */
  fail(thrown: unknown): void {
    const error = asVimError(thrown);
    // It is caught far from here, where the place at which it struck can no longer be told.
    if (!error) throw thrown instanceof Interrupted ? this.from(thrown) : thrown;
    this.editor.messages.report(error);
  }

  /** The exception for `:throw`. */
  create(value: Bytes): ScriptException {
    if (/^Vim(?:$|[:(])/.test(value)) throw errors.cannotThrowVimPrefix();
    return this.thrown(value, undefined);
  }

  /** What a `:catch` sees of something thrown. `undefined` for what script cannot catch. */
  from(thrown: unknown): ScriptException | undefined {
    if (thrown instanceof ScriptException) return thrown;
    if (thrown instanceof Interrupted) {
      this.editor.messages.interrupted.emit(this.location());
      return this.thrown('Vim:Interrupt', thrown);
    }
    const error = asVimError(thrown);
    return error && error !== ALREADY_REPORTED ? this.fromError(error) : undefined;
  }

  /** Gives what `leaveTry` needs. `:silent!` does not reach into a `:try`. */
  enterTry(): number {
    const { messages } = this.editor;
    const { errorSilence } = messages;
    messages.errorSilence = 0;
    this.tryDepth++;
    return errorSilence;
  }

  leaveTry(errorSilence: number): void {
    this.editor.messages.errorSilence = errorSilence;
    this.tryDepth--;
  }

  /** Runs `work` as if no `:try` were active. */
  outsideTry<T>(work: () => T): T {
    const { tryDepth } = this;
    this.tryDepth = 0;
    try {
      return work();
    } finally {
      this.tryDepth = tryDepth;
    }
  }

  beginCatch(exception: ScriptException): void {
    trace(this.editor, Verbosity.exceptions, () => `Exception caught: ${exception.value}`);
    this.caught.push(exception);
    this.publish(exception);
  }

  endCatch(): void {
    const finished = this.caught.pop();
    trace(this.editor, Verbosity.exceptions, () => `Exception finished: ${finished?.value}`);
    this.publish(this.caught.at(-1));
  }

  /** Tells the user of what nothing caught. What is not script's goes on up. */
  reportUncaught(thrown: unknown): void {
    if (thrown === ALREADY_REPORTED) return;
    const exception = this.from(thrown);
    if (!exception) throw thrown;
    const { cause, value } = exception;
    const error = cause instanceof Interrupted ? errors.interrupted() : cause;
    for (const each of errorsOf(error ?? errors.exceptionNotCaught(value))) {
      this.editor.messages.showError(each, locationOf(exception.trace));
    }
  }

  private fromError(error: VimError): ScriptException {
    const { command } = this.stack.top;
    const text = error.message.replace(/^Vim (?=E\d+: )/, '');
    return this.thrown(`Vim${command ? `(${command})` : ''}:${text}`, error);
  }

  private thrown(value: Bytes, cause: ScriptException['cause']): ScriptException {
    trace(this.editor, Verbosity.exceptions, () => `Exception thrown: ${value}`);
    return new ScriptException(value, this.stack.trace(), cause);
  }

  private publish(exception: ScriptException | undefined): void {
    const { vimVariables } = this.editor;
    vimVariables.set('exception', exception?.value ?? '');
    vimVariables.set('throwpoint', exception?.throwpoint ?? '');
    vimVariables.set('stacktrace', exception ? traceAsList(exception.trace) : new List());
  }
}
