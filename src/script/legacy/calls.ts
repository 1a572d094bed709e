// Calls in legacy script: finding what a name stands for, `->`, `:call` and `:defer`.
import { followedBy, VimError } from '../../foundations/basics';
import {
  invalidArguments,
  invalidRange,
  notInsideFunction,
  tooManyArguments,
  trailingCharacters,
} from '../../foundations/errors';
import type { Bytes, LineRange } from '../../foundations/text';
import { type Callable, type Dict, Funcref, type Value } from '../../foundations/values';
import { type CallSite, type CallStatement, type Expression, variableNamed } from '../parser';
import {
  Builtin,
  type Calls,
  type Frame,
  type Legacy,
  notCallable,
  notEnoughArguments,
  type Script,
  type ScriptRecord,
  type UserFunction,
} from '../runtime';
import * as errors from './errors';
import { deferWithDict } from './errors';

export interface Resolved {
  readonly version: number;
  readonly script: ScriptRecord;
  readonly callable: Callable;
}

const CALL_GRAMMAR = { keepsLineInFold: true, name: 'call', range: 'lines' } as const;

/** An error in an argument brings E116 after it. */
export function inArgumentsOf(name: Bytes, thrown: unknown): unknown {
  return thrown instanceof VimError ? followedBy(thrown, invalidArguments(name)) : thrown;
}

export class Caller implements Calls {
  constructor(
    private readonly script: Script,
    private readonly legacy: Legacy,
  ) {}

  funcrefNamed(name: Bytes, frame = this.script.stack.top): Funcref | undefined {
    const [, id, key] = (name[0] === '<' && /^<SNR>(\d+)_(\w+)$/.exec(name)) || [];
    const held = id
      ? this.script.scripts.get(Number(id)).variables.get(key)
      : this.script.variables.peek(variableNamed(name), frame);
    return held instanceof Funcref ? held : undefined;
  }

  byName(site: CallSite, frame: Frame, base?: Value): Value {
    const callee = this.legacy.expressions.variable(site.callee, frame);
    const held =
      callee.name[0] === '<'
        ? this.funcrefNamed(callee.name, frame)
        : this.script.variables.peek(callee, frame);
    const args = this.arguments(
      site.args,
      held instanceof Funcref ? held.name : (site.quoted ?? callee.name),
      frame,
    );
    if (held instanceof Funcref) return this.variable(callee.name, held, args, base);
    const callable =
      site.callee === callee
        ? this.resolve(site, frame)
        : this.script.functions.require(callee.name);
    if (base !== undefined) this.insertBase(callable, args, base);
    return callable.invoke(args, undefined);
  }

  /** The function that a plain name stands for. */
  resolve(site: CallSite, { script }: Frame): Callable {
    const { functions } = this.script;
    const known = site.resolved as Resolved | undefined;
    if (known?.version === functions.version && known.script === script) return known.callable;
    const callable = functions.require((site.callee as { name: Bytes }).name);
    site.resolved = { version: functions.version, script, callable } satisfies Resolved;
    return callable;
  }

  byValue(
    callee: Value,
    nodes: readonly Expression[],
    self: Dict | undefined,
    frame: Frame,
    base?: Value,
  ): Value {
    const funcref = this.asFuncref(callee);
    return this.funcref(funcref, this.arguments(nodes, funcref.name, frame), self, base);
  }

  asFuncref(callee: Value): Funcref {
    if (callee instanceof Funcref) return callee;
    throw trailingCharacters('(');
  }

  funcref(funcref: Funcref, args: Value[], self: Dict | undefined, base?: Value): Value {
    const { functions } = this.script;
    if (base === undefined) return functions.callFuncref(funcref, args, self);
    // The base comes even before the arguments that a partial has bound.
    const all = [...funcref.args, ...args];
    this.insertBase(functions.targetOf(funcref), all, base);
    return functions.callFuncref(
      new Funcref(funcref.name, funcref.target, [], funcref.self),
      all,
      self,
    );
  }

  /** Calls the Funcref in the variable `name`. */
  variable(name: Bytes, funcref: Funcref, args: Value[], base?: Value): Value {
    const { functions } = this.script;
    const isGone =
      !funcref.target && !funcref.isNull && !functions.load(functions.resolveName(funcref.name));
    if (isGone) throw notCallable(name);
    return this.funcref(funcref, args, undefined, base);
  }

  insertBase(callable: Callable, args: Value[], base: Value): void {
    args.splice(callable instanceof Builtin ? callable.methodPosition(args.length) : 0, 0, base);
  }

  overRange(statement: CallStatement, frame: Frame): void {
    const { commands, context, functions } = this.script;
    const range: LineRange = commands.linesOf(statement.range ?? [], CALL_GRAMMAR);
    const callee = this.calleeOf(statement, frame);
    for (let line = range.first; line <= range.last; line++) {
      const window = context.layout.currentWindow;
      if (line > window.buffer.lineCount) throw invalidRange();
      window.cursor = { line, col: 0 };
      const args = this.arguments(statement.args, callee.name, frame);
      const target = functions.targetOf(callee) as Partial<UserFunction>;
      const result = functions.callFuncref(callee, args, undefined, range);
      this.legacy.expressions.follow(result, statement.after, frame);
      if (target.takesRange) return;
    }
  }

  defer(statement: CallStatement, frame: Frame): void {
    const { functions } = this.script;
    const callee = this.calleeOf(statement, frame);
    if (frame.owner.kind !== 'function') throw notInsideFunction('defer');
    if (callee.self) throw deferWithDict();
    const args = this.arguments(statement.args, callee.name, frame);
    const count = callee.args.length + args.length;
    const arity = functions.user(callee.name)?.arity;
    functions.builtin(callee.name)?.checkCount(count);
    if (arity && count < arity.required) throw notEnoughArguments(callee.name);
    if (arity && !arity.isVariadic && count > arity.required + arity.optional)
      throw tooManyArguments(callee.name);
    this.script.defer(() => functions.callFuncref(callee, args));
  }

  private calleeOf({ callee }: CallStatement, frame: Frame): Funcref {
    const { expressions } = this.legacy;
    if (callee.kind === 'variable' || callee.kind === 'curly') {
      const { name } = expressions.variable(callee, frame);
      return this.funcrefNamed(name, frame) ?? new Funcref(this.script.functions.resolveName(name));
    }
    const value = expressions.evaluate(callee, frame);
    if (value instanceof Funcref) return value;
    throw errors.funcrefRequired();
  }

  private arguments(nodes: readonly Expression[], name: Bytes, frame: Frame): Value[] {
    try {
      return this.legacy.expressions.all(nodes, frame);
    } catch (thrown) {
      throw inArgumentsOf(name, thrown);
    }
  }
}
