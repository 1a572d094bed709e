// `:if`, the loops and `:try`.
import type { InterruptFlag } from '../../base/interrupt';
import type { Messages } from '../../editor/messages';
import { compilePattern } from '../../editor/patterns';
import type { Root } from '../../parse/expressionTree';
import {
  type Catch,
  Flow,
  type For,
  type If,
  type Try,
  type While,
} from '../../parse/statementTree';
import { isTrue } from '../../value/coerce';
import type { ScriptException } from '../exceptions';
import type { Frame } from '../frame';
import type { Script } from '../script';
import { Iteration } from './iteration';
import type { Legacy } from './legacy';

export class Control {
  private readonly messages: Messages;
  private readonly interrupt: InterruptFlag;

  constructor(
    private readonly script: Script,
    private readonly legacy: Legacy,
  ) {
    this.messages = script.context.messages;
    this.interrupt = script.context.host.interrupt;
  }

  if({ branches, otherwise }: If, frame: Frame): Flow {
    const { statements } = this.legacy;
    for (const [index, { line, condition, body }] of branches.entries()) {
      const holds = this.test(condition, line, index === 0 ? 'if' : 'elseif', frame);
      if (this.messages.hasFailed) return Flow.leave;
      if (holds) return statements.block(body, frame);
    }
    return otherwise ? statements.block(otherwise, frame) : Flow.next;
  }

  while({ condition, body }: While, line: number, frame: Frame): Flow {
    while (this.test(condition, line, 'while', frame) && !this.messages.hasFailed) {
      const flow = this.legacy.statements.block(body, frame);
      if (flow === Flow.break) break;
      if (flow === Flow.leave) return flow;
      if (this.interrupt.cell[0] !== 0) this.interrupt.check();
    }
    return Flow.next;
  }

  for({ target, iterable, body }: For, line: number, frame: Frame): Flow {
    const { expressions, assignments, statements } = this.legacy;
    const iteration = new Iteration(expressions.evaluate(iterable, frame));
    try {
      if (this.hasAborted(frame)) return Flow.leave;
      for (let item; (item = iteration.take()) !== undefined;) {
        if (line > 0) frame.line = line;
        frame.command = 'for';
        assignments.assign(target, item, undefined, frame);
        const flow = statements.block(body, frame);
        if (flow === Flow.break) break;
        if (flow === Flow.leave) return flow;
        if (this.interrupt.cell[0] !== 0) this.interrupt.check();
      }
      return Flow.next;
    } finally {
      iteration.end();
    }
  }

  try(statement: Try, frame: Frame): Flow {
    const { exceptions } = this.script;
    const errorSilence = exceptions.enterTry();
    try {
      return statement.cleanUp
        ? this.withCleanUp(statement, frame)
        : this.catching(statement, frame);
    } finally {
      exceptions.leaveTry(errorSilence);
    }
  }

  private withCleanUp(statement: Try, frame: Frame): Flow {
    const { owner } = frame;
    let pending: Flow | ScriptException;
    try {
      pending = this.catching(statement, frame);
    } catch (thrown) {
      const exception = this.script.exceptions.from(thrown);
      if (!exception) throw thrown;
      pending = exception;
    }
    const { isDone, result } = owner;
    owner.isDone = false;
    owner.result = 0;
    const flow = this.legacy.statements.block(statement.cleanUp ?? statement.body, frame);
    // Whatever leaves the clause takes the place of what was pending.
    if (flow !== Flow.next) return flow;
    if (typeof pending === 'object') throw pending;
    owner.isDone = isDone;
    owner.result = result;
    return pending;
  }

  private catching({ body, catches }: Try, frame: Frame): Flow {
    const { exceptions } = this.script;
    const { statements } = this.legacy;
    try {
      return statements.block(body, frame);
    } catch (thrown) {
      const exception = exceptions.from(thrown);
      const isPassing = exception?.passesCatchesIn === frame;
      if (exception) exception.passesCatchesIn = undefined;
      const clause =
        exception && !isPassing && catches.find((each) => this.matches(each, exception, frame));
      if (!clause) throw exception ?? thrown;
      this.messages.hasFailed = false;
      exceptions.beginCatch(exception);
      try {
        return statements.block(clause.body, frame);
      } finally {
        exceptions.endCatch();
      }
    }
  }

  private matches({ pattern, line }: Catch, { value }: ScriptException, frame: Frame): boolean {
    if (line > 0) frame.line = line;
    frame.command = 'catch';
    return pattern === undefined || compilePattern(this.script.context, pattern, false).test(value);
  }

  /** Leaves `hasFailed` set only if the block is not to run. */
  private test(condition: Root, line: number, command: string, frame: Frame): boolean {
    if (line > 0) frame.line = line;
    frame.command = command;
    const holds = isTrue(this.legacy.expressions.root(condition, frame));
    this.hasAborted(frame);
    return holds;
  }

  private hasAborted(frame: Frame): boolean {
    if (frame.resumesAfterError) this.messages.hasFailed = false;
    return this.messages.hasFailed;
  }
}
