// `:try`, with its `:catch` and `:finally` clauses.
import { compilePattern } from '../../core/patterns';
import { VimError } from '../../foundations/basics';
import { invalidArgumentText } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { display } from '../../foundations/values';
import { type Block, type Catch, Flow, type Statement, type Try } from '../parser';
import { type Frame, type Script, type ScriptException, trace, Verbosity } from '../runtime';

/** How a block ended. */
type Outcome = Flow | ScriptException;

/** A block that lacks its end is not complained of while another error is on its way. */
const isUnclosed = ({ action }: Statement): boolean =>
  action.kind === 'error' && action.error.text.startsWith('Missing :');

class Trying {
  constructor(
    private readonly script: Script,
    private readonly statement: Try,
    private readonly frame: Frame,
  ) {}

  run(): Outcome {
    const { body, fault, cleanUp, closingLine } = this.statement;
    const { statements } = this.script.legacy;
    let outcome = this.attempt(() => statements.block(body, this.frame));
    const isError = typeof outcome === 'object' && outcome.cause instanceof VimError;
    if (fault && !(isError && isUnclosed(fault)))
      outcome = this.attempt(() => statements.all([fault], this.frame));
    else if (typeof outcome === 'object') outcome = this.attempt(this.handle.bind(this, outcome));
    const pending = outcome;
    if (this.script.watcher && closingLine) {
      outcome = this.attempt(() => (statements.control.step(closingLine, this.frame), pending));
    }
    return cleanUp ? this.cleanUp(cleanUp, outcome) : outcome;
  }

  private attempt(work: () => Outcome): Outcome {
    try {
      return work();
    } catch (thrown) {
      const exception = this.script.exceptions.from(thrown);
      if (!exception) throw thrown;
      return exception;
    }
  }

  private handle(exception: ScriptException): Outcome {
    const { exceptions, legacy, context } = this.script;
    const isPassing = exception.passesCatchesIn === this.frame;
    exception.passesCatchesIn = undefined;
    const clause =
      !isPassing && this.statement.catches.find((each) => this.matches(each, exception));
    if (!clause) return exception;
    context.messages.hasFailed = false;
    exceptions.beginCatch(exception);
    try {
      return legacy.statements.block(clause.body, this.frame);
    } finally {
      exceptions.endCatch();
    }
  }

  private matches({ pattern, line }: Catch, { value }: ScriptException): boolean {
    const { context, legacy } = this.script;
    if (line > 0) legacy.statements.control.step(line, this.frame);
    this.frame.command = 'catch';
    try {
      return pattern === undefined || compilePattern(context, pattern, false).test(value);
    } catch (error) {
      throw error instanceof VimError ? invalidArgumentText(`${pattern}/`) : error;
    }
  }

  private cleanUp(block: Block, pending: Outcome): Outcome {
    const { owner } = this.frame;
    const { isDone, result } = owner;
    const tell = (state: string): void => {
      if (pending === Flow.next) return;
      const level =
        state === 'discarded' && typeof pending === 'object'
          ? Verbosity.exceptions
          : Verbosity.pending;
      const leaving = (): Bytes =>
        owner.kind === 'function' ? `:return ${display(result)}` : ':finish';
      const command = (): Bytes =>
        pending === Flow.leave ? leaving() : pending === Flow.break ? ':break' : ':continue';
      trace(this.script.context, level, () =>
        typeof pending === 'object'
          ? `Exception ${state}: ${pending.value}`
          : `${command()} ${state}`,
      );
    };
    tell('made pending');
    owner.isDone = false;
    owner.result = 0;
    const outcome = this.attempt(() => this.script.legacy.statements.block(block, this.frame));
    // Whatever leaves the clause takes the place of what was pending.
    tell(outcome === Flow.next ? 'resumed' : 'discarded');
    if (outcome !== Flow.next) return outcome;
    owner.isDone = isDone;
    owner.result = result;
    return pending;
  }
}

export function runTry(script: Script, statement: Try, frame: Frame): Flow {
  const errorSilence = script.exceptions.enterTry();
  try {
    const outcome = new Trying(script, statement, frame).run();
    if (typeof outcome === 'object') throw outcome;
    return outcome;
  } finally {
    script.exceptions.leaveTry(errorSilence);
  }
}
