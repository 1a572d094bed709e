// `:if` and the loops.
import type { Messages } from '../../core/editor';
import type { InterruptFlag } from '../../foundations/basics';
import { isTrue } from '../../foundations/values';
import { Flow, type For, type If, type Root, type While } from '../parser';
import type { Frame, Legacy, Script } from '../runtime';
import { Iteration } from './iteration';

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
      if (this.script.watcher && line > 0) this.step(line, frame);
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
        if (this.script.watcher && line > 0) this.step(line, frame);
        if (this.interrupt.cell[0] !== 0) this.interrupt.check();
      }
      return Flow.next;
    } finally {
      iteration.end();
    }
  }

  /** Lets the debugger stop at a line. */
  step(line: number, frame: Frame): void {
    frame.line = line;
    this.script.watcher?.stepping(frame);
  }

  /** Leaves `hasFailed` set only if the block is not to run. */
  private test(condition: Root, line: number, command: string, frame: Frame): boolean {
    if (line > 0) frame.line = line;
    frame.command = command;
    if (this.script.watcher && command === 'elseif' && line > 0) this.step(line, frame);
    const holds = isTrue(this.legacy.expressions.root(condition, frame));
    this.hasAborted(frame);
    return holds;
  }

  private hasAborted(frame: Frame): boolean {
    if (frame.resumesAfterError) this.messages.hasFailed = false;
    return this.messages.hasFailed;
  }
}
