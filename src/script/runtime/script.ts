import {
  defineVimVariables,
  type Editor,
  type Evaluator,
  NO_MODIFIERS,
  type RunOptions,
  type ScriptOrigin,
  type StackKeyword,
} from '../../core/editor';
import * as opt from '../../core/optionTable';
import { withTilde } from '../../core/system';
import { ALREADY_REPORTED } from '../../foundations/basics';
import {
  invalidArgument,
  invalidCallback,
  invalidExpression,
  notAvailable,
} from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { type Dict, Funcref, NULL_FUNCTION, type Value } from '../../foundations/values';
import { type LineReader, NO_LINES, suppliedLines } from '../parser';
import { Commands } from './commands';
import type { CommandDeclaration, FunctionDeclaration } from './declarations';
import type { Legacy } from './dialects/legacyDialect';
import type { Vim9Dialect } from './dialects/vim9Dialect';
import type { Vim9Names } from './dialects/vim9Names';
import { Functions, type UserFunction } from './functions';
import { Scripts } from './scripts';
import { Sources } from './sources';
import { CallStack } from './stack/callStack';
import { Exceptions, ScriptException } from './stack/exceptions';
import { Frame } from './stack/frame';
import type { Watcher } from './stack/watcher';
import { Variables } from './variables';

export interface ScriptContext extends Editor {
  readonly script: Script;
}

/** The builtins. Each is handed the context that `Script` was made with. */
export interface Builtins {
  readonly commands: readonly CommandDeclaration<never>[];
  readonly functions: readonly FunctionDeclaration<never>[];
}

/** The runtime that both dialects share, and the way into either. */
export class Script implements Evaluator {
  readonly scripts = new Scripts();
  readonly stack: CallStack;
  readonly exceptions: Exceptions;
  readonly functions: Functions;
  readonly variables: Variables;
  readonly commands: Commands;
  readonly sources: Sources;
  readonly legacy: Legacy;
  vim9: (Vim9Dialect & Vim9Names) | undefined = undefined;
  watcher: Watcher | undefined = undefined;
  private readonly watchers = new Set<Watcher>();

  constructor(
    readonly context: ScriptContext,
    readonly builtins: Builtins,
    createLegacy: (script: Script) => Legacy,
  ) {
    this.stack = new CallStack(context, this.scripts.none);
    this.exceptions = context.messages.errorContext = new Exceptions(context, this.stack);
    this.functions = new Functions(this, builtins.functions);
    this.variables = new Variables(this);
    this.commands = new Commands(this, builtins.commands);
    this.sources = new Sources(this);
    this.legacy = createLegacy(this);
    defineVimVariables(context);
  }

  get origin(): ScriptOrigin {
    return this.stack.origin;
  }

  get runningCommand(): string | undefined {
    return this.stack.top.command;
  }

  get isInsideTry(): boolean {
    return this.exceptions.tryDepth > 0;
  }

  get dialect9(): Vim9Dialect {
    if (!this.vim9) throw notAvailable('vim9script');
    return this.vim9;
  }

  evaluate(expression: Bytes, origin?: ScriptOrigin): Value {
    if (origin) return this.withOrigin(origin, () => this.evaluate(expression));
    if (this.stack.nesting === 0) return this.outermost(() => this.evaluate(expression));
    const frame = this.stack.top;
    return frame.isVim9
      ? this.dialect9.evaluate(expression)
      : this.legacy.evaluate(expression, frame);
  }

  /** For an expression that is evaluated many times in the frame that is running. */
  prepare(expression: Bytes): () => Value {
    const frame = this.stack.top;
    if (frame.isVim9) return () => this.dialect9.evaluate(expression);
    const root = this.legacy.parseExpression(expression, frame.version);
    const isWhole = !/[^ \t]/.test(root.rest);
    return () => {
      const value = this.legacy.expressions.root(root, frame);
      if (!isWhole) throw invalidExpression(expression);
      return value;
    };
  }

  evaluateOption(expression: Bytes, origin?: ScriptOrigin): Value {
    return this.inOption(expression, origin, (evaluate) => evaluate());
  }

  inOption<T>(
    expression: Bytes,
    given: ScriptOrigin | undefined,
    work: (evaluate: () => Value) => T,
  ): T {
    const { scriptId, isVim9, line } = given ?? this.origin;
    const frame = new Frame('inline', '', this.scripts.get(scriptId), isVim9, line);
    return this.stack.within(frame, () => work(() => this.evaluate(expression)));
  }

  execute(commands: Bytes | readonly Bytes[], origin?: ScriptOrigin): boolean {
    return this.run(commands, { origin });
  }

  run(commands: Bytes | readonly Bytes[], options: RunOptions): boolean {
    const { messages } = this.context;
    const { failureCount, hasFailed } = messages;
    const { origin, label, nextLine, isTyped = false } = options;
    const lines = typeof commands === 'string' ? undefined : commands.values();
    const more = lines ? () => lines.next().value ?? nextLine?.() : nextLine;
    const reader = more
      ? { ...suppliedLines(more), endsBlocks: label !== undefined, isTyped }
      : NO_LINES;
    const work = (): void => {
      this.commands.isTyped = isTyped;
      if (typeof commands === 'string') return this.runLine(commands, reader);
      for (const line of lines ?? []) {
        this.runLine(line, reader);
        if (this.stack.top.owner.isDone) return;
        if (!this.stack.top.isVim9) messages.hasFailed = false;
        else if (messages.hasFailed) return;
      }
    };
    // A function that goes on after an error does not pass that on to the commands that it types.
    const frame = this.stack.top;
    const { resumesAfterError } = frame;
    frame.resumesAfterError &&= nextLine !== undefined && !isTyped;
    try {
      this.guarded(() =>
        label === undefined ? this.withOrigin(origin, work) : this.asEvent(label, origin, work),
      );
    } finally {
      frame.resumesAfterError = resumesAfterError;
    }
    messages.hasFailed = hasFailed || (label === undefined && messages.hasFailed);
    return messages.failureCount === failureCount;
  }

  /** Runs one line in the frame on top, in its dialect. A block takes more lines from `reader`. */
  runLine(line: Bytes, reader: LineReader = NO_LINES): void {
    const { command: state, messages } = this.context;
    const frame = this.stack.top;
    const { command } = frame;
    const { modifiers } = state;
    state.modifiers = NO_MODIFIERS;
    messages.hasFailed = false;
    try {
      this.watcher?.stepping(frame, line);
      if (frame.isVim9) this.dialect9.execute(line, reader);
      else this.legacy.runLine(line, reader, frame);
    } catch (thrown) {
      if (thrown instanceof ScriptException) thrown.passesCatchesIn = undefined;
      this.exceptions.fail(thrown);
    } finally {
      state.modifiers = modifiers;
      frame.command = command;
    }
  }

  /** Runs `work` as a part of the same script, but in the other dialect. */
  inDialect<T>(isVim9: boolean, work: () => T): T {
    return this.withOrigin({ ...this.origin, isVim9 }, work);
  }

  /** For whatever runs commands: it limits their nesting, and the outermost reports what is uncaught. */
  guarded(work: () => void): void {
    const { nesting } = this.stack;
    this.stack.checkNesting();
    if (nesting === 0) this.context.messages.forgetLocation();
    this.stack.nesting++;
    try {
      work();
    } catch (thrown) {
      if (nesting > 0) throw thrown;
      this.exceptions.reportUncaught(thrown);
    } finally {
      this.stack.nesting = nesting;
    }
  }

  call(callee: Bytes | Funcref, args: Value[], self?: Dict): Value {
    if (this.stack.nesting === 0) return this.outermost(() => this.call(callee, args, self));
    const held = typeof callee === 'string' ? this.legacy.calls.funcrefNamed(callee) : callee;
    if (held) return this.functions.callFuncref(held, args, self);
    return this.functions.require(callee as Bytes).invoke(args, self);
  }

  parameterCount(funcref: Funcref): number {
    const { arity } = this.functions.targetOf(funcref) as Partial<UserFunction>;
    return !arity || arity.isVariadic ? Infinity : arity.required + arity.optional;
  }

  source(path: Bytes): void {
    this.sources.file(path);
  }

  withOrigin<T>(origin: ScriptOrigin | undefined, work: () => T): T {
    if (!origin) return work();
    const { scriptId, isVim9, line } = origin;
    return this.stack.within(this.stack.inline(this.scripts.get(scriptId), isVim9, line), work);
  }

  isolated<T>(work: () => T): T | undefined {
    const { messages } = this.context;
    const { hasFailed } = messages;
    messages.hasFailed = false;
    this.stack.nesting++;
    try {
      return this.exceptions.outsideTry(work);
    } catch (thrown) {
      this.exceptions.reportUncaught(thrown);
      return undefined;
    } finally {
      this.stack.nesting--;
      messages.hasFailed = hasFailed;
    }
  }

  /** Runs `work` as if inside `:try`, and gives what that would catch. */
  attempt<T>(work: () => T): T | ScriptException {
    const { messages } = this.context;
    const { hasFailed, failureCount } = messages;
    const errorSilence = this.exceptions.enterTry();
    messages.hasFailed = false;
    this.stack.nesting++;
    try {
      return work();
    } catch (thrown) {
      const exception = this.exceptions.from(thrown);
      if (!exception) throw thrown;
      return exception;
    } finally {
      this.stack.nesting--;
      this.exceptions.leaveTry(errorSilence);
      Object.assign(messages, { hasFailed, failureCount });
    }
  }

  callback(value: Value): Funcref {
    if (value instanceof Funcref) return value;
    if (value === 0 || value === '') return NULL_FUNCTION;
    if (typeof value !== 'string' || /^\d/.test(value)) throw invalidCallback();
    return new Funcref(this.functions.resolveName(value));
  }

  optionCallback(text: Bytes, origin?: ScriptOrigin): Funcref | undefined {
    if (text === '') return undefined;
    const isExpression =
      /^(?:\{|function\(|funcref\()/.test(text) || (text[0] === '(' && this.origin.isVim9);
    const callback = this.withOrigin(origin, () =>
      this.callback(isExpression ? this.evaluate(text) : text),
    );
    // That is what a failed function() gives.
    if (callback.isNull) throw invalidArgument();
    return callback;
  }

  expandScriptName(name: Bytes): Bytes {
    return /^(?:s:|<SID>)/i.test(name) ? this.functions.resolveName(name) : name;
  }

  stackKeyword(keyword: StackKeyword): Bytes | undefined {
    return this.stack.keyword(keyword);
  }

  listOrigin(origin: ScriptOrigin | undefined): void {
    const { context } = this;
    if (!origin?.scriptId || context.options.get(opt.verbose) === 0) return;
    const { id, path } = this.scripts.get(origin.scriptId);
    const place = id > 0 ? withTilde(context, path) : path;
    context.messages.list(
      `\tLast set from ${place}${origin.line > 0 ? ` line ${origin.line}` : ''}`,
    );
  }

  /** Has `work` done when the running function ends. Gives false if none is running. */
  defer(work: () => void): boolean {
    const { owner } = this.stack.top;
    if (owner.kind !== 'function') return false;
    (owner.deferred ??= []).push(() => this.isolated(work));
    return true;
  }

  setWatching(watcher: Watcher, isWatching: boolean): void {
    if (isWatching) this.watchers.add(watcher);
    else this.watchers.delete(watcher);
    const all = [...this.watchers];
    const together: Watcher = {
      entering: (frame) => all.forEach((each) => each.entering(frame)),
      leaving: (frame) => all.forEach((each) => each.leaving(frame)),
      stepping: (frame, text) => all.forEach((each) => each.stepping(frame, text)),
    };
    const wasWatched = this.watcher !== undefined;
    this.watcher = all.length > 1 ? together : all[0];
    if (wasWatched !== all.length > 0) this.vim9?.followWatcher();
  }

  /** For a debugger: runs `work` with the variables of any frame on the stack. */
  inFrameOf<T>(chosen: Frame, work: () => T): T {
    const frame = this.stack.inline(chosen.script, chosen.isVim9, 0);
    frame.locals = chosen.locals;
    return this.stack.within(frame, () =>
      this.vim9 ? this.vim9.withLocalsOf(chosen, work) : work(),
    );
  }

  private asEvent(label: Bytes, origin: ScriptOrigin | undefined, work: () => void): void {
    const { scriptId, isVim9, line } = origin ?? this.origin;
    this.stack.within(new Frame('event', label, this.scripts.get(scriptId), isVim9, line), work);
  }

  /** An expression or a call that no command is waiting for, so that an exception ends here. */
  private outermost(work: () => Value): Value {
    this.context.messages.hasFailed = false;
    this.stack.nesting++;
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof ScriptException)) throw thrown;
      this.exceptions.reportUncaught(thrown);
      throw ALREADY_REPORTED;
    } finally {
      this.stack.nesting--;
    }
  }
}
