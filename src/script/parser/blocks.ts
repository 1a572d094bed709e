// Builds blocks out of `:if`, `:while`, `:for`, `:try` and the commands that continue and end them.
import type { VimError } from '../../foundations/basics';
import * as errors from './errors';
import {
  type Action,
  type Block,
  blockOf,
  type Branch,
  type Catch,
  type For,
  type If,
  type Statement,
  type Try,
  type While,
} from './statementTree';

const MAX_DEPTH = 50;

type Compound = If | While | For | Try;

interface OpenBlock {
  readonly action: Compound;
  /** Where statements go now. */
  body: Block;
}

const isLoop = ({ action }: OpenBlock): boolean => action.kind === 'while' || action.kind === 'for';
const isTry = ({ action }: OpenBlock): boolean => action.kind === 'try';

function missingEnd({ action: { kind } }: OpenBlock): VimError {
  if (kind === 'if') return errors.missingEndif();
  return kind === 'try' ? errors.missingEndtry() : errors.missingEndOfLoop(`end${kind}`);
}

/** Each method throws the error for a command that is out of place. */
export class BlockBuilder {
  outermost: Statement[] = [];
  private readonly open: OpenBlock[] = [];

  get isInBlock(): boolean {
    return this.open.length > 0;
  }

  add(statement: Statement): void {
    (this.open.at(-1)?.body.statements ?? this.outermost).push(statement);
  }

  /** A command that is out of place is an error even in a branch that is passed over. */
  addAfterBlock(statement: Statement): void {
    if (this.isInBlock) (this.open.at(-2)?.body.statements ?? this.outermost).push(statement);
  }

  begin(statement: Statement<Compound>): void {
    const { action } = statement;
    if (this.open.length >= MAX_DEPTH) {
      if (action.kind === 'if') throw errors.blocksTooDeep();
      throw action.kind === 'try' ? errors.triesTooDeep() : errors.loopsTooDeep();
    }
    this.add(statement);
    this.open.push({ action, body: action.kind === 'if' ? action.branches[0].body : action.body });
  }

  /** `:elseif`, or without a branch, `:else`. */
  addBranch(branch: Branch | undefined): void {
    const top = this.open.at(-1);
    if (top?.action.kind !== 'if') throw branch ? errors.elseifWithoutIf() : errors.elseWithoutIf();
    if (top.action.otherwise) throw branch ? errors.elseifAfterElse() : errors.multipleElse();
    if (branch) top.action.branches.push(branch);
    top.body = branch?.body ?? (top.action.otherwise = blockOf());
  }

  endIf(): void {
    if (this.open.at(-1)?.action.kind !== 'if') throw errors.endifWithoutIf();
    this.open.pop();
  }

  endLoop(kind: 'while' | 'for', at: Omit<Statement, 'action'>): void {
    const index = this.open.findLastIndex(isLoop);
    if (
      index < 0 ||
      this.open.slice(index).some(({ action }) => action.kind === 'try' && !action.cleanUp)
    )
      throw errors.endWithoutLoop(kind);
    const top = this.open.at(-1) as OpenBlock;
    if (top.action.kind === kind) return void this.open.pop();
    const [{ body }] = this.open.splice(index);
    const mismatch = kind === 'for' ? errors.endforWithWhile : errors.endwhileWithFor;
    const error = isLoop(top) ? mismatch() : missingEnd(top);
    body.statements.push({ action: { kind: 'error', error }, ...at });
    throw error;
  }

  jump(kind: 'break' | 'continue'): Action {
    if (this.open.some(isLoop)) return { kind };
    throw kind === 'break' ? errors.breakOutsideLoop() : errors.continueOutsideLoop();
  }

  addCatch(clause: Catch, at: Omit<Statement, 'action'>): void {
    const [top, action] = this.innermostTry(errors.catchWithoutTry, at);
    if (action.cleanUp) throw errors.catchAfterFinally();
    action.catches.push(clause);
    top.body = clause.body;
  }

  addFinally(at: Omit<Statement, 'action'>): void {
    const [top, action] = this.innermostTry(errors.finallyWithoutTry, at);
    if (action.cleanUp) throw errors.multipleFinally();
    top.body = action.cleanUp = blockOf();
    action.closingLine = at.line;
  }

  endTry(at: Omit<Statement, 'action'>): void {
    const [, action] = this.innermostTry(errors.endtryWithoutTry, at);
    action.closingLine ??= at.line;
    this.open.pop();
  }

  /** Notes a mistake in a `:catch`, `:finally` or `:endtry` command. */
  faultTry(fault: Statement): void {
    const action = this.open.at(-1)?.action;
    if (action?.kind === 'try' && !action.cleanUp) action.fault ??= fault;
    else this.add(fault);
  }

  /** For the end of the lines, while a block is still open. */
  abandon(): VimError {
    const error = missingEnd(this.open.at(-1) as OpenBlock);
    this.abandonFrom(0);
    return error;
  }

  /** A loop without an end runs once. */
  private abandonFrom(index: number): void {
    for (const { body } of this.open.splice(index).filter(isLoop)) {
      body.statements.push({ action: { kind: 'break' }, line: 0, command: undefined });
    }
  }

  /** Blocks that are still open inside it are closed, with an error. */
  private innermostTry(missing: () => VimError, at: Omit<Statement, 'action'>): [OpenBlock, Try] {
    const index = this.open.findLastIndex(isTry);
    if (index < 0) throw missing();
    if (index < this.open.length - 1) {
      const error = missingEnd(this.open.at(-1) as OpenBlock);
      this.abandonFrom(index + 1);
      this.faultTry({ action: { kind: 'error', error }, ...at });
    }
    return [this.open[index], this.open[index].action as Try];
  }
}
