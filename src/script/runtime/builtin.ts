import { notInSandbox, tooManyArguments } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import {
  Blob,
  type Callable,
  Dict,
  Float,
  List,
  NULL_STRING,
  type Param,
  passingType,
  Tuple,
  type Type,
  type Value,
} from '../../foundations/values';
import type { FunctionDeclaration } from './declarations';
import { notAMethod, notEnoughArguments } from './errors';
import type { ScriptState } from './state';

const EMPTY_VALUES: Partial<Record<Type['kind'], () => Value>> = {
  string: () => '',
  float: () => new Float(0),
  list: () => new List(),
  tuple: () => new Tuple(),
  dict: () => new Dict(),
  blob: () => new Blob(),
};

/** A builtin function, bound to one engine. */
export class Builtin implements Callable {
  readonly minArgs: number;
  readonly maxArgs: number;
  /** Those that take one argument each. */
  private readonly params: readonly Param<unknown>[];
  private readonly passingTypes: readonly string[];
  // Declarations differ in shape, so what each call needs of one is kept here.
  private readonly work: FunctionDeclaration<never>['run'];
  private readonly isUnsafe: boolean;

  constructor(
    readonly name: Bytes,
    readonly declaration: FunctionDeclaration<never>,
    private readonly script: ScriptState,
  ) {
    const { params } = declaration;
    this.params = params.filter(({ arity }) => arity !== 'rest');
    this.passingTypes = this.params.map(passingType);
    this.work = declaration.run;
    this.isUnsafe = declaration.isUnsafe === true;
    this.minArgs = params.filter(({ arity }) => !arity).length;
    this.maxArgs = this.params.length < params.length ? Infinity : params.length;
  }

  checkCount(count: number): void {
    if (count < this.minArgs) throw notEnoughArguments(this.name);
    if (count > this.maxArgs) throw tooManyArguments(this.name);
  }

  /** Where `base->name()` puts its base among `count` other arguments. */
  methodPosition(count: number): number {
    const { methodArgument = 1 } = this.declaration;
    if (methodArgument === false || this.maxArgs === 0) throw notAMethod(this.name);
    if (count < methodArgument - 1) throw notEnoughArguments(this.name);
    return methodArgument - 1;
  }

  /** Converts the arguments, in place, and runs it. An error is thrown. Their number is not checked. */
  run(args: Value[]): Value {
    const { params, passingTypes } = this;
    const { context } = this.script;
    if (this.isUnsafe && context.command.sandboxDepth > 0) throw notInSandbox();
    const converted: unknown[] = args;
    const count = Math.min(args.length, params.length);
    for (let index = 0; index < count; index++) {
      const value = args[index];
      const type = passingTypes[index];
      const passes =
        type === 'all'
          ? value !== NULL_STRING
          : type === 'string'
            ? typeof value === 'string'
            : type === 'number' && typeof value === 'number';
      if (passes) continue;
      converted[index] = params[index].convert(value === NULL_STRING ? '' : value, index + 1);
    }
    if (this.maxArgs === Infinity) converted[params.length] = args.splice(params.length);
    const result = this.work(converted, context as never);
    return result === undefined ? 0 : result;
  }

  /** As legacy script calls it: an error is reported, and there is still a value. */
  invoke(args: Value[]): Value {
    const { script } = this;
    if (args.length < this.minArgs || args.length > this.maxArgs) this.checkCount(args.length);
    if (script.stack.top.isVim9) {
      script.vim9?.checkArguments(this.declaration, args);
      return this.run(args);
    }
    try {
      return this.run(args);
    } catch (thrown) {
      script.exceptions.fail(thrown);
      return this.valueOnError(args);
    }
  }

  private valueOnError(args: readonly Value[]): Value {
    const { onError, returns } = this.declaration;
    if (onError !== undefined) return typeof onError === 'function' ? onError(args) : onError;
    return typeof returns === 'function' ? 0 : (EMPTY_VALUES[returns.kind]?.() ?? 0);
  }
}
