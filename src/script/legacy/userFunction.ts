// Legacy functions and lambdas, and what happens when one is called.
import type { ScriptOrigin } from '../../core/editor';
import { tooManyArguments } from '../../foundations/errors';
import type { Bytes, LineRange } from '../../foundations/text';
import { describe, type Dict, Funcref, NONE, type Value } from '../../foundations/values';
import {
  type Block,
  blockOf,
  BodyLines,
  type FunctionDefinition,
  type Lambda,
  SourceCursor,
  StatementParser,
} from '../parser';
import {
  Frame,
  functionWasDeleted,
  isVerbose,
  Layout,
  Locals,
  notEnoughArguments,
  type Script,
  type ScriptRecord,
  trace,
  type UserFunction,
  Verbosity,
} from '../runtime';
import * as errors from './errors';

/** What a `:function` statement is turned into, once, however often the statement runs. */
interface Code {
  readonly layout: Layout;
  readonly body: Block;
  /** Set if the statements depend on how user commands are defined. */
  readonly commandsVersion: number | undefined;
}

const NO_RANGE: LineRange = { first: -1, last: -1 };
const codes = new WeakMap<FunctionDefinition, Code>();

/** What functions and lambdas share: the script that they are a part of, and the frame of a call. */
abstract class LegacyCallable {
  isDeleted = false;
  readonly origin: ScriptOrigin;
  protected readonly record: ScriptRecord;
  protected readonly version: number;
  private readonly isSandboxed: boolean;
  private lastRange = NO_RANGE;

  constructor(
    protected readonly script: Script,
    readonly name: Bytes,
    protected readonly outer: Locals | undefined,
  ) {
    this.record = script.stack.top.script;
    this.version = this.record.isVim9 ? 4 : script.stack.top.version;
    this.origin = script.stack.origin;
    this.isSandboxed = script.context.command.sandboxDepth > 0;
  }

  protected abstract runBody(frame: Frame): void;

  protected call(locals: Locals): Value {
    const { stack, context } = this.script;
    const { messages, command } = context;
    const frame = new Frame('function', this.name, this.record, false, this.origin.line);
    frame.callable = this as unknown as UserFunction;
    frame.locals = locals;
    frame.version = this.version;
    stack.enter(frame);
    const hadFailed = messages.hasFailed;
    messages.hasFailed = false;
    if (this.isSandboxed) command.sandboxDepth++;
    try {
      if (this.script.watcher || isVerbose(context, Verbosity.calls))
        this.runWatched(frame, locals.args);
      else this.runBody(frame);
    } finally {
      if (this.isSandboxed) command.sandboxDepth--;
      stack.leave(frame);
      if (hadFailed) messages.hasFailed = true;
    }
    return frame.result;
  }

  private runWatched(frame: Frame, args: readonly Value[]): void {
    const { context, watcher } = this.script;
    const shown = (value: Value): Bytes =>
      describe(value).replace(/^(.{38}).{4,}(.{38})$/s, '$1...$2');
    trace(context, Verbosity.calls, () => `calling ${this.name}(${args.map(shown).join(', ')})`);
    watcher?.entering(frame);
    let ending = 'aborted';
    try {
      this.runBody(frame);
      const { result } = frame;
      if (!context.messages.hasFailed)
        ending = `returning ${typeof result === 'number' ? `#${result}` : shown(result)}`;
    } finally {
      watcher?.leaving(frame);
      trace(context, Verbosity.calls, () => `${this.name} ${ending}`);
      const caller = this.script.stack.trace().at(-2)?.[0];
      if (caller) trace(context, Verbosity.calls, () => `continuing in ${caller.name}`);
    }
  }

  protected currentLine(): LineRange {
    const { line } = this.script.context.layout.currentWindow.cursor;
    if (this.lastRange.first !== line) this.lastRange = { first: line, last: line };
    return this.lastRange;
  }
}

export class LegacyFunction extends LegacyCallable implements UserFunction {
  readonly isDict: boolean;
  readonly takesRange: boolean;
  readonly scriptRun: number;
  readonly arity: NonNullable<UserFunction['arity']>;
  private readonly aborts: boolean;
  private code: Code | undefined;

  constructor(
    script: Script,
    name: Bytes,
    private readonly definition: FunctionDefinition,
    isInDict: boolean,
  ) {
    const { attributes, params, isVariadic } = definition;
    super(script, name, attributes.has('closure') ? script.stack.top.locals : undefined);
    this.isDict = isInDict || attributes.has('dict');
    this.takesRange = attributes.has('range');
    this.aborts = attributes.has('abort');
    this.scriptRun = this.record.run;
    const optional = params.filter(({ fallback }) => fallback).length;
    this.arity = { required: params.length - optional, optional, isVariadic };
    this.code = codes.get(definition);
  }

  get lines(): readonly (Bytes | undefined)[] {
    return this.definition.lines;
  }

  header(): Bytes {
    const { params, isVariadic, attributes } = this.definition;
    const names = params.map(({ name, fallback }) =>
      fallback ? `${name} = ${fallback.text}` : name,
    );
    const words = ['abort', 'range', 'dict', 'closure'].filter(
      (word) => attributes.has(word) || (word === 'dict' && this.isDict),
    );
    return [
      `function ${this.name}(${[...names, ...(isVariadic ? ['...'] : [])].join(', ')})`,
      ...words,
    ].join(' ');
  }

  invoke(args: Value[], self: Dict | undefined, range?: LineRange): Value {
    const { required, optional, isVariadic } = this.arity;
    if (args.length < required) throw notEnoughArguments(this.name);
    if (args.length > required + optional && !isVariadic) throw tooManyArguments(this.name);
    if (this.isDict && !self) throw errors.dictFunctionWithoutDict(this.name);
    let { code } = this;
    const version = code?.commandsVersion;
    if (!code || (version !== undefined && version !== this.script.commands.version))
      code = this.parse();
    return this.call(
      new Locals(
        code.layout,
        args,
        this.outer,
        this.isDict ? self : undefined,
        range ?? this.currentLine(),
      ),
    );
  }

  protected runBody(frame: Frame): void {
    const { legacy, context } = this.script;
    if (this.arity.optional > 0 && !this.fillDefaults(frame)) return;
    frame.resumesAfterError = !this.aborts;
    legacy.statements.block((this.code as Code).body, frame);
    if (context.messages.hasFailed && this.aborts) frame.result = -1;
  }

  /** Gives false if one failed and the function aborts. */
  private fillDefaults(frame: Frame): boolean {
    const { args } = frame.locals as Locals;
    try {
      this.definition.params.forEach(({ fallback }, index) => {
        if (!fallback || (args[index] !== undefined && args[index] !== NONE)) return;
        args[index] = this.script.legacy.expressions.evaluate(fallback.expression, frame);
      });
      return true;
    } catch (thrown) {
      this.script.exceptions.fail(thrown);
      if (this.aborts) frame.result = -1;
      return !this.aborts;
    }
  }

  private parse(): Code {
    const { commands } = this.script;
    const { lines, params, attributes } = this.definition;
    const cursor = new SourceCursor(new BodyLines(lines));
    const parser = new StatementParser(cursor, commands.table, this.version, true);
    const body = blockOf();
    for (let unit; (unit = parser.nextUnit());) body.statements.push(...unit);
    const layout = new Layout(
      params.map(({ name }) => name),
      params.length,
      attributes.has('closure'),
    );
    const commandsVersion = parser.dependsOnUserCommands ? commands.version : undefined;
    codes.set(this.definition, (this.code = { layout, body, commandsVersion }));
    return this.code;
  }
}

class LegacyLambda extends LegacyCallable implements UserFunction {
  constructor(
    script: Script,
    name: Bytes,
    outer: Locals | undefined,
    private readonly node: Lambda,
  ) {
    super(script, name, outer);
  }

  get lines(): readonly Bytes[] {
    return [`return ${this.node.source}`];
  }

  get arity(): UserFunction['arity'] {
    return { required: this.node.params.length, optional: 0, isVariadic: true };
  }

  header(): Bytes {
    return `function ${this.name}(${[...this.node.params, '...'].join(', ')})`;
  }

  invoke(args: Value[]): Value {
    const count = this.node.params.length;
    if (this.isDeleted) throw functionWasDeleted(this.name);
    if (args.length < count) throw notEnoughArguments(this.name);
    const locals = new Locals(
      this.node.prepared as Layout,
      args,
      this.outer,
      undefined,
      this.currentLine(),
    );
    for (let index = 0; index < count; index++) locals.slots[index] = args[index];
    return this.call(locals);
  }

  protected runBody(frame: Frame): void {
    const { legacy, exceptions, context } = this.script;
    frame.line = 1;
    frame.command = frame.caller?.command;
    try {
      frame.result = legacy.expressions.root(this.node.body, frame);
    } catch (thrown) {
      exceptions.fail(thrown);
      frame.result = context.messages.hasFailed ? -1 : 0;
    }
  }
}

export function createLambda(script: Script, node: Lambda, frame: Frame): Funcref {
  if (!node.prepared) {
    const layout = (node.prepared = new Layout([], node.params.length, true));
    for (const name of node.params) layout.slotFor(name);
  }
  // It is a closure only if it names a variable that the function has by now.
  const isClosure =
    frame.locals &&
    node.mentions.some(
      (name) => name.kind === 'curly' || script.variables.peek(name, frame) !== undefined,
    );
  const outer = isClosure ? frame.locals : undefined;
  const lambda = script.functions.addLambda((name) => new LegacyLambda(script, name, outer, node));
  return new Funcref(lambda.name, lambda);
}
