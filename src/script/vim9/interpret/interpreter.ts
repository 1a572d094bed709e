// Runs Vim9 script outside functions, straight from its trees: most of it runs only once.
import type { Value } from '../../../foundations/values';
import type { Frame } from '../../runtime';
import type { Expression, Statement } from '../../vim9Parser';
import type { Scope, VimClass } from '../classes/model';
import { DefFunction } from '../defFunction';
import type { Runtime } from '../runtime';
import type { ScriptItems } from '../scriptItems';

/** Why a block was left before its end. */
export type Jump = 'break' | 'continue' | 'finish' | undefined;

/** The parts of the interpreter reach each other through this, not through imports. */
export interface Semantics {
  evaluate(interpreter: Interpreter, expression: Expression): Value;
  execute(interpreter: Interpreter, statement: Statement): Jump;
}

export class Interpreter {
  readonly frame: Frame;
  readonly items: ScriptItems;
  /** The call that was evaluated last, if its function returns nothing. */
  voidCall: Expression | undefined;
  /** The class whose method is running, or whose variables are being initialized. */
  inside: VimClass | undefined;
  /** The member that is being evaluated in order to be called. */
  calledMember: Expression | undefined;
  loopDepth = 0;
  /** The command that is running. */
  statementText = '';

  /** `firstLine` is the line of the frame that those of the trees count from. Text from a string has none. */
  constructor(
    readonly runtime: Runtime,
    private readonly semantics: Semantics,
    private firstLine: number | undefined,
  ) {
    this.frame = runtime.frame;
    this.items = runtime.items;
    const { callable } = this.frame.owner;
    this.inside = callable instanceof DefFunction ? callable.scope.class : undefined;
  }

  get scope(): Scope {
    return { items: this.items, block: this.items.block, class: this.inside };
  }

  at(line: number): void {
    if (this.firstLine !== undefined) this.frame.owner.line = this.firstLine + line;
  }

  /** The line of the script for a line of the text that is running. */
  scriptLine(line: number): number {
    const { frame, firstLine } = this;
    return firstLine === undefined
      ? frame.firstLine + frame.line
      : frame.owner.firstLine + firstLine + line;
  }

  /** Errors in `work` are blamed on the line that is running now. */
  withoutLines<T>(work: () => T): T {
    const { firstLine } = this;
    this.firstLine = undefined;
    try {
      return work();
    } finally {
      this.firstLine = firstLine;
    }
  }

  evaluate(expression: Expression): Value {
    return this.semantics.evaluate(this, expression);
  }

  run(statements: Iterable<Statement>): Jump {
    for (const statement of statements) {
      if (this.runtime.script.watcher) this.step(statement);
      const jump = this.semantics.execute(this, statement);
      if (jump) return jump;
      if (this.frame.owner.isDone) return 'finish';
    }
    return undefined;
  }

  private step({ line }: Statement): void {
    if (this.firstLine === undefined) return;
    this.at(line);
    this.runtime.script.watcher?.stepping(this.frame.owner);
  }

  runBlock(statements: readonly Statement[]): Jump {
    return this.items.inBlock(() => this.run(statements));
  }
}
