// What running Vim9 code needs from one engine: calls, frames, and the end that an error puts to them.
import type { Messages } from '../../core/editor';
import { compilePattern } from '../../core/patterns';
import { ALREADY_REPORTED, VimError } from '../../foundations/basics';
import { notInsideFunction } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import {
  type Callable,
  Dict,
  Funcref,
  kindName,
  type Matcher,
  noteTarget,
  type Value,
} from '../../foundations/values';
import type { ModifierSyntax } from '../parser';
import {
  Builtin,
  Frame,
  notCallable,
  type Script,
  type ScriptContext,
  ScriptException,
  type ScriptRecord,
  unknownFunction,
  withModifiers,
} from '../runtime';
import type { ParseContext } from '../vim9Parser';
import { builtinType } from './builtinArguments';
import type { Code, Scope } from './classes/model';
import { checkCount, Closure, DefFunction } from './defFunction';
import { type Vim9Hooks, vim9Hooks } from './hooks';
import { ScriptItems } from './scriptItems';

/** An expression that a command is about to evaluate, and the compiled code that stands for it. */
export type BoundExpression = readonly [text: Bytes, evaluate: () => Value];

export class Runtime {
  readonly script: Script;
  readonly messages: Messages;
  readonly matches: Matcher;
  private readonly allItems = new Map<ScriptRecord, ScriptItems>();
  private readonly compiled = new Map<Bytes, DefFunction>();
  private bound: { frame: Frame; expressions: readonly BoundExpression[] } | undefined;

  constructor(
    readonly editor: ScriptContext,
    private readonly compiler: (definition: DefFunction, runtime: Runtime) => void,
  ) {
    this.script = editor.script;
    this.messages = editor.messages;
    this.matches = (text, pattern, ignoresCase) =>
      compilePattern(editor, pattern, ignoresCase).test(text);
  }

  compile(definition: DefFunction): void {
    if (!definition.isLambda) this.compiled.set(definition.stackName, definition);
    this.compiler(definition, this);
  }

  /** Each function is compiled anew at its next call. */
  forgetCode(): void {
    for (const definition of this.compiled.values()) definition.forgetCode();
    this.compiled.clear();
  }

  get frame(): Frame {
    return this.script.stack.top;
  }

  /** Those of the script that is running. */
  get items(): ScriptItems {
    return this.itemsOf(this.frame.script);
  }

  itemsOf(record: ScriptRecord): ScriptItems {
    let items = this.allItems.get(record);
    if (!items) this.allItems.set(record, (items = new ScriptItems(record, this.script)));
    return items;
  }

  parseContext(
    { items, block, class: inside }: Scope,
    isLocal?: (name: Bytes) => boolean,
  ): ParseContext {
    return {
      commands: this.script.commands.table,
      isVariable: (name) =>
        Boolean(
          isLocal?.(name) || items.findVariable(name, block) || inside?.classVariables.has(name),
        ) || items.imports.has(name),
    };
  }

  get hooks(): Vim9Hooks {
    return this.editor.state.get(vim9Hooks);
  }

  /** Vim9 code stops at any error, also one that was reported and not thrown. */
  stopIfFailed(): void {
    if (this.messages.hasFailed) throw ALREADY_REPORTED;
  }

  source(path: Bytes): void {
    const { failureCount } = this.messages;
    this.script.source(path);
    if (this.messages.failureCount > failureCount) throw ALREADY_REPORTED;
  }

  /** Reports an error while the frame still tells where it happened. Gives what to throw on. */
  abort(thrown: unknown): unknown {
    this.script.exceptions.fail(thrown);
    return ALREADY_REPORTED;
  }

  resumeIfSilenced(thrown: unknown): void {
    if (this.messages.errorSilence === 0 || !(thrown instanceof VimError)) throw thrown;
    this.messages.report(thrown);
  }

  frameFor(definition: DefFunction): Frame {
    const { stackName, scope, origin } = definition;
    const frame = new Frame('function', stackName, scope.items.record, true, origin.line);
    frame.callable = definition;
    frame.command = this.script.stack.top.command;
    return frame;
  }

  enter(definition: DefFunction): Frame {
    const frame = this.frameFor(definition);
    this.script.stack.enter(frame);
    return frame;
  }

  /** `enter`, in code that was compiled for a watcher. */
  enterWatched(definition: DefFunction): Frame {
    const frame = this.enter(definition);
    this.script.watcher?.entering(frame);
    return frame;
  }

  step(frame: Frame, names: readonly Bytes[], values: () => readonly (Value | undefined)[]): void {
    frame.compiledLocals = () =>
      Dict.of(Object.fromEntries(values().map((value, index) => [names[index], value])));
    this.script.watcher?.stepping(frame);
  }

  leaveWatched(frame: Frame): void {
    try {
      this.script.watcher?.leaving(frame);
    } finally {
      this.script.stack.leave(frame);
    }
  }

  /** `abort` for a function that calls nothing, and so does without a frame until it fails. */
  abortLeaf(definition: DefFunction, line: number, thrown: unknown): unknown {
    const frame = this.frameFor(definition);
    frame.line = line;
    return this.script.stack.within(frame, () => this.abort(thrown));
  }

  enterFromOutside({ code }: { readonly code: Code }, args: Value[]): Value {
    return this.messages.hasFailed ? this.afresh(() => code(...args)) : code(...args);
  }

  /** An error from before is no reason for `work` to stop. */
  afresh(work: () => Value): Value {
    const { messages } = this;
    if (!messages.hasFailed) return work();
    messages.hasFailed = false;
    try {
      return work();
    } finally {
      messages.hasFailed = true;
    }
  }

  call(callable: Callable, args: Value[], self?: Dict): Value {
    const result = callable.invoke(args, self);
    this.stopIfFailed();
    return result;
  }

  /** Its arguments have been checked. */
  callBuiltin(builtin: Builtin, args: Value[]): Value {
    const result = builtin.run(args);
    if (this.messages.hasFailed) throw ALREADY_REPORTED;
    return result instanceof Funcref ? this.withKnownType(result) : result;
  }

  callValue(callee: Value, args: Value[]): Value {
    if (!(callee instanceof Funcref)) throw notCallable(kindName(callee));
    if (callee.isNull) throw unknownFunction('[unknown]');
    const { target } = callee;
    if (target instanceof Closure || target instanceof DefFunction) {
      const { signature } = target instanceof Closure ? target.definition : target;
      checkCount(signature, callee.args.length + args.length, target.name);
    }
    const result = this.script.functions.callFuncref(callee, args);
    this.stopIfFailed();
    return result;
  }

  /** A named function as a value. It goes by the name, so that it follows a new definition. */
  referTo(callable: Callable): Funcref {
    if (callable instanceof DefFunction && callable.typeArgs)
      return new Funcref(callable.name, callable);
    return noteTarget(new Funcref(callable.name), callable);
  }

  /** Lets a Funcref that holds only a name know the type of the function with that name. */
  withKnownType(funcref: Funcref): Funcref {
    const { functions } = this.script;
    const target =
      funcref.target ?? functions.user(funcref.name) ?? functions.builtin(funcref.name);
    if (!(target instanceof Builtin))
      return target && !funcref.target ? noteTarget(funcref, target) : funcref;
    return funcref.args.length > 0 ? funcref : noteTarget(funcref, { type: builtinType(target) });
  }

  /** Under `:silent!` an error ends only the one command, whose value is then `undefined`. */
  withModifiers<T>(modifiers: ModifierSyntax, work: () => T): T | undefined {
    const { exceptions } = this.script;
    const run = (): T | undefined => {
      if (modifiers.silent !== 'silent!') return work();
      try {
        return work();
      } catch (thrown) {
        if (!(thrown instanceof ScriptException) || exceptions.tryDepth > 0)
          exceptions.fail(thrown);
        return undefined;
      }
    };
    return withModifiers(this.editor, modifiers, run);
  }

  /** While `work` runs, evaluating one of these texts in this frame runs its code instead. */
  withExpressions<T>(expressions: readonly BoundExpression[], work: () => T): T {
    const outer = this.bound;
    this.bound = { frame: this.frame.owner, expressions };
    try {
      return work();
    } finally {
      this.bound = outer;
    }
  }

  boundExpression(text: Bytes): (() => Value) | undefined {
    if (this.bound?.frame !== this.frame.owner) return undefined;
    // A command may take out the backslashes that protect its delimiter.
    const plain = (escaped: Bytes): Bytes => escaped.replace(/[\\\s]/g, '');
    return this.bound.expressions.find(([own]) => own === text || plain(own) === plain(text))?.[1];
  }

  /** Calls it when the function that is running returns. What goes wrong then is only reported. */
  defer(call: () => unknown): void {
    const { owner } = this.frame;
    if (owner.kind !== 'function') throw notInsideFunction('defer');
    (owner.deferred ??= []).push(() => this.script.isolated(call));
  }
}
