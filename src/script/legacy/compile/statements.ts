// Code for statements. It gives a `Flow`, like the runner of trees, to which it hands the rare ones.
import {
  type Assignment,
  type Block,
  type Expression,
  Flow,
  type For,
  type If,
  type PlaceSyntax,
  type Statement,
  type Target,
  type Unpacking,
  type Variable,
  type While,
} from '../../parser';
import type { Code, Emitter } from './emitter';
import { ExpressionCompiler } from './expressions';
import { knownType, quickArithmetic } from './operators';
import { peekVariable, readVariable, writeVariable } from './variables';

type Location = Pick<Statement, 'line' | 'command'>;

const LEAVE = `return ${Flow.leave};`;
const CHECK_FAILURE = `if (m.hasFailed && aborts(f)) ${LEAVE}`;
const CHECK_INTERRUPT = 'if (interruptCell[0] !== 0) interrupt.check();';

export class StatementCompiler {
  private readonly expressions: ExpressionCompiler;
  /** The label of the innermost loop that is a part of this unit. */
  private loop: Code | undefined = undefined;

  constructor(private readonly emitter: Emitter) {
    this.expressions = new ExpressionCompiler(emitter);
  }

  /** A block that has not run yet may never do so, and is left to be compiled on its own. */
  block(block: Block): Code {
    if (block.runs === 0)
      return this.delegated(`statements.block(${this.emitter.constant(block)}, f)`);
    return block.statements.map((statement) => this.statement(statement)).join('\n');
  }

  private statement(statement: Statement): Code {
    const { action } = statement;
    const { expressions } = this;
    if (action.kind === 'if') return this.if(action);
    if (action.kind === 'while') return this.while(action, statement);
    if (action.kind === 'for') return this.for(action, statement);
    if (action.kind === 'break' || action.kind === 'continue') return this.jump(action.kind);
    if (action.kind === 'let' && !action.isConst)
      return this.guarded(statement, () => this.let(action));
    if (action.kind === 'call' && !action.range)
      return this.guarded(statement, () => `${expressions.value(action.whole)};`);
    if (action.kind === 'execute') return this.execute(action.values, statement);
    if (action.kind !== 'return' || !this.emitter.layout) return this.interpreted(statement);
    const done = `f.owner.isDone = true; ${LEAVE}`;
    return `${this.guarded(statement, () => `f.owner.result = ${expressions.value(action.value)};`)} ${done}`;
  }

  /** Reports an error of the code, and then leaves or does `afterError`, as the function has it. */
  private guarded({ line, command }: Location, emit: () => Code, afterError = ''): Code {
    const { emitter } = this;
    emitter.startStatement();
    const code = emit();
    const locate = `${line > 0 ? `f.line = ${line}; ` : ''}f.command = ${emitter.constant(command)};`;
    // Where nothing is called, nothing can ask where it is before there is an error.
    const [before, after] = emitter.makesCalls ? [locate, CHECK_FAILURE] : ['', ''];
    const handler = `if (fail(e, openCalls[c], f, ${line}, ${emitter.constant(command)})) ${LEAVE} c = 0; ${afterError}`;
    return `${before} try { ${code} } catch (e) { ${handler} } ${after}`;
  }

  private execute(nodes: readonly Expression[], at: Location): Code {
    const code = this.guarded(at, () => {
      const values = nodes.map((node) => this.expressions.value(node));
      this.emitter.makesCalls = true;
      return `statements.execute(commandText([${values.join(', ')}]), f);`;
    });
    return `${code} if (f.owner.isDone) ${LEAVE}`;
  }

  private jump(kind: 'break' | 'continue'): Code {
    return this.loop ? `${kind} ${this.loop};` : `return ${Flow[kind]};`;
  }

  private interpreted(statement: Statement): Code {
    return this.delegated(`statements.all(${this.emitter.constant([statement])}, f)`);
  }

  /** `run` gives a `Flow`. */
  private delegated(run: Code): Code {
    const flow = this.emitter.uniqueName('flow');
    if (!this.loop) return `const ${flow} = ${run}; if (${flow} !== ${Flow.next}) return ${flow};`;
    return `const ${flow} = ${run};
      if (${flow} === ${Flow.leave}) ${LEAVE}
      if (${flow} === ${Flow.break}) ${this.jump('break')}
      if (${flow} === ${Flow.continue}) ${this.jump('continue')}`;
  }

  /** Leaves the answer in a variable of its own, which it names. */
  private test(node: Expression, at: Location, afterError: Code): [code: Code, holds: Code] {
    const holds = this.emitter.uniqueName('holds');
    const code = this.guarded(
      at,
      () => `${holds} = ${this.expressions.condition(node)};`,
      afterError,
    );
    return [`let ${holds} = false; ${code}`, holds];
  }

  private if({ branches, otherwise }: If): Code {
    const label = this.emitter.uniqueName('branches');
    const parts = branches.map(({ line, condition, body }, index) => {
      const at = { line, command: index === 0 ? 'if' : 'elseif' };
      const [code, holds] = this.test(condition.expression, at, `break ${label};`);
      return `${code} if (${holds}) { ${this.block(body)} break ${label}; }`;
    });
    return `${label}: { ${parts.join('\n')} ${otherwise ? this.block(otherwise) : ''} }`;
  }

  private inLoop(emit: (label: Code) => Code): Code {
    const outer = this.loop;
    const label = (this.loop = this.emitter.uniqueName('loop'));
    const body = emit(label);
    this.loop = outer;
    return `${label}: for (;;) { ${CHECK_INTERRUPT} ${body} }`;
  }

  private while({ condition, body }: While, at: Location): Code {
    return this.inLoop((label) => {
      const [code, holds] = this.test(condition.expression, at, '');
      return `${code} if (!${holds}) break ${label}; ${this.block(body)}`;
    });
  }

  private for({ target, iterable, body }: For, at: Location): Code {
    const { emitter } = this;
    const [walk, item] = [emitter.uniqueName('walk'), emitter.uniqueName('item')];
    const start = this.guarded(
      at,
      () => `${walk} = new Iteration(${this.expressions.value(iterable)});`,
    );
    const loop = this.inLoop((label) => {
      const assigned = this.guarded(at, () => this.assign(target, item), `break ${label};`);
      return `const ${item} = ${walk}.take(); if (${item} === undefined) break ${label}; ${assigned} ${this.block(body)}`;
    });
    return `let ${walk}; try { ${start} if (${walk}) ${loop} } finally { ${walk}?.end(); }`;
  }

  private let({ target, operator, value: node }: Assignment): Code {
    const { emitter } = this;
    const value = emitter.temporary();
    const evaluated = `${value} = ${this.expressions.value(node)};`;
    const variable = plainVariable(target);
    if (!operator || !variable) return evaluated + this.assign(target, value, operator);
    const old = emitter.temporary();
    const { applies, result } = quickArithmetic(
      emitter,
      operator,
      { code: old },
      { code: value, type: knownType(node) },
    );
    return `${evaluated} ${old} = ${peekVariable(emitter, variable)};
      if (${applies}) { ${old} = ${result}; ${writeVariable(emitter, variable, old)} }
      else assignments.toVariable(${emitter.constant(variable)}, ${value}, '${operator}', f);`;
  }

  private assign(target: Target | Unpacking, value: Code, operator?: string): Code {
    const { emitter } = this;
    const variable = operator ? undefined : plainVariable(target);
    if (variable) return writeVariable(emitter, variable, value);
    if (target.kind === 'unpack') {
      const [items, item] = [emitter.temporary(), emitter.temporary()];
      const each = target.targets.map(
        (part, index) => `${item} = ${items}[${index}]; ${this.assign(part, item, operator)}`,
      );
      return `${items} = unpack(${emitter.constant(target)}, ${value}); ${each.join(' ')}`;
    }
    const inside = target.kind === 'place' ? this.assignInside(target, value, operator) : undefined;
    if (inside) return inside;
    emitter.makesCalls = true;
    return `assignments.assign(${emitter.constant(target)}, ${value}, ${emitter.constant(operator)}, f);`;
  }

  /** `:let name.key[index] =`, unless a slice or curly braces come into it. */
  private assignInside(target: PlaceSyntax, value: Code, operator?: string): Code | undefined {
    const { emitter } = this;
    const { name, subscripts } = target;
    if (name.kind !== 'variable' || subscripts.length === 0) return undefined;
    if (subscripts.some(({ kind }) => kind === 'slice')) return undefined;
    const syntax = emitter.constant(target);
    return subscripts.reduce(
      (holder, subscript, index) => {
        const key =
          subscript.kind === 'index'
            ? this.expressions.value(subscript.index)
            : emitter.constant((subscript as { key: string }).key);
        if (index < subscripts.length - 1)
          return `stepInto(${holder}, ${key}, ${syntax}, ${index})`;
        return `assignments.inside(${holder}, ${key}, ${value}, ${emitter.constant(operator)}, ${syntax}, f);`;
      },
      readVariable(emitter, name),
    );
  }
}

function plainVariable(target: Target | Unpacking): Variable | undefined {
  const isPlain = target.kind === 'place' && target.subscripts.length === 0;
  return isPlain && target.name.kind === 'variable' ? target.name : undefined;
}
