// Code for expressions. A node that is rare, or slow anyway, is handed to the evaluator of trees.
import type { Binary, CallSite, Chain, Expression, MemberStep, Step } from '../../parser';
import { isBuiltinName } from '../../runtime';
import { operandAfter } from '../expressions';
import type { Code, Emitter } from './emitter';
import { comparison, knownType, type Operand, quickArithmetic } from './operators';
import { peekVariable, readVariable } from './variables';

export class ExpressionCompiler {
  constructor(private readonly emitter: Emitter) {}

  value(node: Expression): Code {
    const { emitter } = this;
    switch (node.kind) {
      case 'literal':
        return emitter.constant(node.value);
      case 'variable':
        return readVariable(emitter, node);
      case 'binary':
        return this.binary(node);
      case 'compare':
      case '&&':
      case '||':
        return `(${this.condition(node)} ? 1 : 0)`;
      case 'unary': {
        const { operator } = node;
        const operand = emitter.temporary();
        const quick = operator === '!' ? `(${operand} === 0 ? 1 : 0)` : `0 ${operator} ${operand}`;
        return `(typeof (${operand} = ${this.value(node.operand)}) === 'number' ? ${quick} : unary('${operator}', ${operand}))`;
      }
      case 'settle':
        return `settle(${this.value(node.operand)})`;
      case 'ternary':
        return `(${this.condition(node.condition)} ? ${this.value(node.whenTrue)} : ${this.value(node.whenFalse)})`;
      case 'list':
        return `new List([${this.values(node.items).join(', ')}])`;
      case 'dict':
        return `dictFrom([${this.values(node.entries.flat()).join(', ')}])`;
      case 'call':
        return this.call(node.site) ?? this.evaluated(node);
      case 'chain':
        return this.steps(node, 0, this.value(node.base), undefined);
      default:
        return this.evaluated(node);
    }
  }

  /** Gives a JavaScript boolean. */
  condition(node: Expression): Code {
    if (node.kind === '&&' || node.kind === '||') {
      return `(${this.condition(node.left)} ${node.kind} ${this.condition(node.right)})`;
    }
    if (node.kind === 'compare') {
      return this.withOperands(node, (left, right) => comparison(this.emitter, node, left, right));
    }
    const value = this.emitter.temporary();
    return `(typeof (${value} = ${this.value(node)}) === 'number' ? ${value} !== 0 : isTrue(${value}))`;
  }

  private values(nodes: readonly Expression[]): Code[] {
    return nodes.map((node) => this.value(node));
  }

  private evaluated(node: Expression): Code {
    this.emitter.makesCalls = true;
    return `expressions.evaluate(${this.emitter.constant(node)}, f)`;
  }

  private withOperands(
    node: { left: Expression; right: Expression },
    use: (left: Operand, right: Operand) => Code,
  ): Code {
    const setUp: Code[] = [];
    const [left, right] = [node.left, node.right].map((operand): Operand => {
      const type = knownType(operand);
      if (operand.kind === 'literal') return { code: this.value(operand), type };
      const code = this.emitter.temporary();
      setUp.push(`${code} = ${this.value(operand)}`);
      return { code, type };
    });
    return `(${[...setUp, use(left, right)].join(', ')})`;
  }

  private binary(node: Binary): Code {
    return this.withOperands(node, (left, right) => {
      const { applies, result } = quickArithmetic(this.emitter, node.operator, left, right);
      return `${applies} ? ${result} : binary('${node.operator}', ${left.code}, ${right.code})`;
    });
  }

  /** `base` is a temporary that holds what stands before `->`. A curly name is not compiled. */
  private call(site: CallSite, base?: Code): Code | undefined {
    const { emitter } = this;
    const { callee } = site;
    if (callee.kind !== 'variable') return undefined;
    const [args, held] = [emitter.temporary(), emitter.temporary()];
    const [target, version] = [emitter.cache(), emitter.cache()];
    const evaluated = emitter.arguments(site.quoted ?? callee.name, args, () =>
      this.values(site.args),
    );
    const found = `${version} === functions.version || (${target} = calls.resolve(${emitter.constant(site)}, f), ${version} = functions.version)`;
    const withBase = base ? `calls.insertBase(${target}, ${args}, ${base}), ` : '';
    const direct = `(${found}, ${withBase}${target}.invoke(${args}, undefined))`;
    // Only the argument of a lambda can hold a Funcref under a name like a builtin's.
    if (isBuiltinName(callee.name) && !emitter.layout?.mayHaveOuter)
      return `(${evaluated}, ${direct})`;
    const indirect = `calls.variable(${emitter.constant(callee.name)}, ${held}, ${args}, ${base})`;
    return `(${held} = ${peekVariable(emitter, callee)}, ${evaluated}, ${held} instanceof Funcref ? ${indirect} : ${direct})`;
  }

  /** The steps from `index` on. `self` is the temporary that holds what `value` was read from. */
  private steps(chain: Chain, index: number, value: Code, self: Code | undefined): Code {
    const { emitter } = this;
    const step = chain.steps[index] as Step | undefined;
    const held = emitter.temporary();
    if (!step)
      return self
        ? `((${held} = ${value}) instanceof Funcref ? bind(${held}, ${self}) : ${held})`
        : value;
    if (step.kind === 'member') {
      const item = emitter.temporary();
      const key = emitter.constant(step.key);
      const entry = `((${item} = ${held}.get(${key})) !== undefined ? ${item} : valueAt(${held}, ${key}))`;
      const asMember = this.steps(chain, index + 1, entry, held);
      return `((${held} = ${value}) instanceof Dict ? ${asMember} : ${this.notAMember(chain, index, step, held)})`;
    }
    const next = this.step(step, held, self);
    if (next === undefined) return this.followed(chain, index, value);
    return this.steps(
      chain,
      index + 1,
      `(${held} = ${value}, ${next})`,
      step.kind === 'index' ? held : undefined,
    );
  }

  private step(
    step: Exclude<Step, MemberStep>,
    held: Code,
    self: Code | undefined,
  ): Code | undefined {
    const { emitter } = this;
    if (step.kind === 'method') return this.call(step.site, held);
    if (step.kind === 'methodOf') return undefined;
    if (step.kind === 'slice') {
      const [first, last] = [step.first, step.last].map((bound) => bound && this.value(bound));
      return `sliceOf(${held}, ${first}, ${last})`;
    }
    const [other, item] = [emitter.temporary(), emitter.temporary()];
    if (step.kind === 'call') {
      const evaluated = emitter.arguments('', other, () => this.values(step.args));
      const owner = self ? `${self} instanceof Dict ? ${self} : undefined` : 'undefined';
      return `(${item} = calls.asFuncref(${held}), ${evaluated}, functions.callFuncref(${item}, ${other}, ${owner}))`;
    }
    const isItem = `${held} instanceof List && typeof ${other} === 'number' && ${other} >= 0 && ${other} < ${held}.items.length`;
    return `(${other} = ${this.value(step.index)}, ${isItem} ? ${held}.items[${other}] : valueAt(${held}, ${other}))`;
  }

  private notAMember(chain: Chain, index: number, step: MemberStep, held: Code): Code {
    const operand = step.rest === step.key ? operandAfter(step) : undefined;
    const general = this.followed(chain, index, held);
    if (operand?.kind !== 'variable' || chain.defersJoin) return general;
    return `(typeof ${held} === 'string' ? binary('.', ${held}, ${this.value(operand)}) : ${general})`;
  }

  private followed({ steps, defersJoin }: Chain, index: number, value: Code): Code {
    this.emitter.makesCalls = true;
    return `expressions.follow(${value}, ${this.emitter.constant(steps.slice(index))}, f, ${defersJoin})`;
  }
}
