// Turns blocks and expressions that run often into JavaScript, which V8 then optimises. All their state
// is in the frame, so compiled code and the runner of trees can take over from each other anywhere.
import * as opt from '../../../core/optionTable';
import type { Bytes } from '../../../foundations/text';
import {
  Dict,
  Funcref,
  isTrue,
  List,
  sliceOf,
  type Value,
  valueAt,
} from '../../../foundations/values';
import { type Block, Flow, type Root } from '../../parser';
import { commandText, type Compiler, type Frame, type Script } from '../../runtime';
import { unpack } from '../assignments';
import { inArgumentsOf } from '../calls';
import { dictFrom } from '../expressions';
import { Iteration } from '../iteration';
import { binary, settle, unary } from '../joins';
import { stepInto } from '../places';
import { type Code, Emitter } from './emitter';
import { ExpressionCompiler } from './expressions';
import { StatementCompiler } from './statements';

const withOpenCalls = (thrown: unknown, names: readonly Bytes[]): unknown =>
  names.reduceRight((error, name) => inArgumentsOf(name, error), thrown);

/** Everything that compiled code may name. */
function runtimeOf(script: Script): Record<string, unknown> {
  const { context, variables, functions, exceptions, legacy } = script;
  const { messages, options, host } = context;
  const { expressions, statements, assignments, calls } = legacy;
  const aborts = (frame: Frame): boolean => (messages.hasFailed = !frame.resumesAfterError);
  return {
    ...{ List, Dict, Funcref, Iteration, commandText },
    ...{
      isTrue,
      valueAt,
      sliceOf,
      dictFrom,
      unary,
      binary,
      settle,
      unpack,
      stepInto,
      withOpenCalls,
    },
    ...{ variables, functions, expressions, statements, assignments, calls },
    m: messages,
    globals: context.globalVariables,
    vims: context.vimVariables,
    interrupt: host.interrupt,
    interruptCell: host.interrupt.cell,
    ignoresCase: () => options.get(opt.ignorecase),
    bind: (funcref: Funcref, holder: Value) =>
      holder instanceof Dict ? functions.bind(funcref, holder) : funcref,
    aborts,
    /** Gives whether the block is to be left. */
    fail(thrown: unknown, names: readonly Bytes[], frame: Frame, line: number, command?: string) {
      if (line > 0) frame.line = line;
      frame.command = command;
      exceptions.fail(withOpenCalls(thrown, names));
      return messages.hasFailed && aborts(frame);
    },
  };
}

export class JavaScriptCompiler implements Compiler {
  private runtime: Record<string, unknown> | undefined = undefined;

  constructor(private readonly script: Script) {}

  block(block: Block, frame: Frame): (frame: Frame) => Flow {
    const emitter = new Emitter(frame.locals?.layout);
    const body = `${new StatementCompiler(emitter).block(block)} return ${Flow.next};`;
    return this.link(
      emitter,
      frame,
      body,
      `statements.all(${emitter.constant(block.statements)}, f)`,
    );
  }

  root({ expression }: Root, frame: Frame): (frame: Frame) => Value {
    const emitter = new Emitter(frame.locals?.layout);
    const value = new ExpressionCompiler(emitter).value(expression);
    const body = `try { return ${value}; } catch (e) { throw withOpenCalls(e, openCalls[c]); }`;
    return this.link(
      emitter,
      frame,
      body,
      `expressions.evaluate(${emitter.constant(expression)}, f)`,
    );
  }

  /** The code suits the function and script of `frame`. In any other, `otherwise` runs. */
  private link<Result>(
    emitter: Emitter,
    frame: Frame,
    body: Code,
    otherwise: Code,
  ): (frame: Frame) => Result {
    const runtime = (this.runtime ??= runtimeOf(this.script));
    const suits = `f.locals?.layout === ${emitter.constant(emitter.layout)} && f.script === ${emitter.constant(frame.script)}`;
    // The parentheses have V8 compile the function at once, rather than read it twice.
    const source = `'use strict';
      const { ${Object.keys(runtime).join(', ')} } = runtime;
      const ${emitter.constants.map((_, index) => `k${index} = constants[${index}]`).join(', ')};
      ${emitter.caches.map((name) => `let ${name} = -1;`).join(' ')}
      return (function (f) { if (!(${suits})) return ${otherwise}; ${emitter.declarations()} ${body} });`;
    const create = new Function('runtime', 'constants', 'openCalls', source);
    return create(runtime, emitter.constants, emitter.openCalls) as (frame: Frame) => Result;
  }
}
