// Runs the tree of legacy statements. What runs often is compiled instead.
import type { Messages } from '../../core/editor';
import type { Bytes } from '../../foundations/text';
import { toText, type Value } from '../../foundations/values';
import {
  type Action,
  type Block,
  type Expression,
  Flow,
  HOT_RUNS,
  NO_LINES,
  type Statement,
  suppliedLines,
} from '../parser';
import {
  commandText,
  echoMessage,
  echoValue,
  type Frame,
  type Legacy,
  listScope,
  listVariable,
  returnOutsideFunction,
  type Script,
  ScriptException,
  type Statements,
  withModifiers,
} from '../runtime';
import { Control } from './control';
import { defineFunction, deleteFunction, listFunctions, listNamedFunction } from './definitions';
import { cannotListVariables } from './errors';
import { runTry } from './trying';

/** For `:execute` in a function, whose lines have all been read. */
const NOTHING_MORE = suppliedLines(() => undefined);

type Of<Kind extends Action['kind']> = Action & { kind: Kind };

export class StatementRunner implements Statements {
  readonly control: Control;
  private readonly messages: Messages;

  constructor(
    private readonly script: Script,
    private readonly legacy: Legacy,
  ) {
    this.control = new Control(script, legacy);
    this.messages = script.context.messages;
  }

  block(block: Block, frame: Frame): Flow {
    if (this.script.watcher) return this.all(block.statements, frame);
    if (block.compiled) return block.compiled(frame as never);
    if (++block.runs === HOT_RUNS) block.compiled = this.legacy.compiler.block(block, frame);
    return this.all(block.statements, frame);
  }

  all(statements: readonly Statement[], frame: Frame): Flow {
    const { messages } = this;
    for (const statement of statements) {
      let flow: Flow = Flow.next;
      try {
        if (this.script.watcher && statement.line > 0) this.control.step(statement.line, frame);
        flow = this.run(statement, frame);
      } catch (thrown) {
        this.script.exceptions.fail(thrown);
      }
      if (messages.hasFailed) {
        if (!frame.resumesAfterError) return Flow.leave;
        messages.hasFailed = false;
      }
      if (flow !== Flow.next) return flow;
    }
    return Flow.next;
  }

  /** Throws its error. */
  run(statement: Statement, frame: Frame): Flow {
    const { action, line, command } = statement;
    const { expressions, assignments, calls } = this.legacy;
    if (line > 0) frame.line = line;
    frame.command = command;
    switch (action.kind) {
      case 'let':
        assignments.run(action, frame);
        return Flow.next;
      case 'call':
        if (action.range) calls.overRange(action, frame);
        else expressions.evaluate(action.whole, frame);
        return Flow.next;
      case 'if':
        return this.control.if(action, frame);
      case 'while':
        return this.control.while(action, line, frame);
      case 'for':
        return this.control.for(action, line, frame);
      case 'try':
        return runTry(this.script, action, frame);
      case 'break':
      case 'continue':
        return Flow[action.kind];
      case 'return':
        return this.return(action.value, frame);
      case 'modified':
        return this.modified(action, frame);
      default:
        this.perform(action, command, frame);
        return frame.owner.isDone ? Flow.leave : Flow.next;
    }
  }

  private return(node: Expression, frame: Frame): Flow {
    const { owner } = frame;
    if (!owner.locals) throw returnOutsideFunction();
    try {
      owner.result = this.legacy.expressions.evaluate(node, frame);
    } catch (thrown) {
      this.script.exceptions.fail(thrown);
    }
    owner.isDone = true;
    return Flow.leave;
  }

  private modified({ modifiers, inner }: Of<'modified'>, frame: Frame): Flow {
    const { context, exceptions } = this.script;
    return withModifiers(context, modifiers, () => {
      try {
        return this.run(inner, frame);
      } catch (thrown) {
        const isHarmless =
          modifiers.silent === 'silent!' &&
          exceptions.tryDepth === 0 &&
          inner.action.kind !== 'throw';
        if (isHarmless && thrown instanceof ScriptException) exceptions.reportUncaught(thrown);
        else exceptions.fail(thrown);
        return Flow.next;
      }
    });
  }

  /** The statements that do not steer. */
  private perform(action: Action, command: string | undefined, frame: Frame): void {
    const { script, legacy } = this;
    switch (action.kind) {
      case 'ex':
        return this.ex(action, frame);
      case 'user':
        return this.user(action.text, frame);
      case 'execute':
        return this.execute(commandText(legacy.expressions.all(action.values, frame)), frame);
      case 'echo':
        return this.echo(action.values, command as string, frame);
      case 'eval':
        return void legacy.expressions.evaluate(action.value, frame);
      case 'throw':
        throw this.exception(legacy.expressions.evaluate(action.value, frame), frame);
      case 'defer':
        return legacy.calls.defer(action, frame);
      case 'unlet':
        return action.targets.forEach((target) => legacy.places.remove(target, action.bang, frame));
      case 'lock':
        return action.targets.forEach((target) =>
          legacy.places.lock(target, command === 'lockvar', action.depth, frame),
        );
      case 'function':
        return defineFunction(script, action, frame);
      case 'delfunction':
        return deleteFunction(script, action.name, action.bang, frame);
      case 'listFunctions':
        return action.name
          ? listNamedFunction(script, action.name, frame)
          : listFunctions(script, action.pattern);
      case 'listVariables':
        return this.listVariables(action.names, frame);
      case 'vim9':
        return script.inDialect(true, () =>
          script.dialect9.execute(action.text, frame.reader ?? NO_LINES),
        );
      case 'error':
        throw action.error;
    }
  }

  /** The error for a value that is no String passes by the `:catch` clauses of the nearest `:try`. */
  private exception(value: Value, frame: Frame): ScriptException {
    const { exceptions } = this.script;
    let text: Bytes;
    try {
      text = toText(value);
    } catch (error) {
      const exception = exceptions.tryDepth > 0 ? exceptions.from(error) : undefined;
      if (exception) exception.passesCatchesIn = frame;
      throw exception ?? error;
    }
    return exceptions.create(text);
  }

  execute(text: Bytes, frame: Frame): void {
    if (text !== '')
      this.script.guarded(() => this.script.runLine(text, frame.reader ?? NOTHING_MORE));
  }

  private ex({ parsed, body }: Of<'ex'>, frame: Frame): void {
    const lines = body?.values();
    const { reader } = frame;
    this.script.commands.run(parsed, () => (lines ? lines.next().value : reader?.nextRaw()));
  }

  private user(text: Bytes, frame: Frame): void {
    const { commands } = this.script;
    let parsed = commands.parse(text);
    if (parsed.error && commands.announceUndefined(text, parsed.head))
      parsed = commands.parse(text);
    commands.run(parsed);
    // It was not known to end at a bar when its line was read.
    const isAborted = this.messages.hasFailed && !frame.resumesAfterError;
    if (parsed.next !== undefined && !isAborted) this.execute(text.slice(parsed.next), frame);
  }

  private echo(nodes: readonly Expression[], command: string, frame: Frame): void {
    const { context } = this.script;
    const { expressions } = this.legacy;
    if (command !== 'echo' && command !== 'echon')
      return echoMessage(context, command, expressions.all(nodes, frame));
    nodes.forEach((node, index) =>
      echoValue(context, command, expressions.evaluate(node, frame), index),
    );
  }

  /** `names` holds each name as it was written, and then as an expression. */
  private listVariables(names: readonly Expression[], frame: Frame): void {
    const { context, variables } = this.script;
    const list = (letter: 'g' | 'b' | 'w' | 't' | 's' | 'l' | 'v'): void => {
      const scope = variables.scope(letter, frame);
      if (scope) listScope(context, letter === 'g' ? '' : `${letter}:`, scope);
    };
    if (names.length === 0) return (['g', 'b', 'w', 't', 's', 'l', 'v'] as const).forEach(list);
    for (let index = 0; index < names.length; index += 2) {
      const node = names[index + 1];
      if (node.kind === 'variable' && node.key === '') {
        if (node.scope === 'a' || !node.scope) throw cannotListVariables(node.name);
        list(node.scope);
      } else {
        const { expressions } = this.legacy;
        const name =
          node.kind === 'curly'
            ? expressions.variable(node, frame).name
            : toText(expressions.evaluate(names[index], frame));
        listVariable(context, name, expressions.evaluate(node, frame));
      }
    }
  }
}
