import type { ScriptOrigin } from '../../core/editor';
import { type Bytes, isAsciiLower, isDigit, type LineRange } from '../../foundations/text';
import { type Callable, type Dict, Funcref, type Value } from '../../foundations/values';
import { SNR_KEY, variableNamed } from '../parser';
import { Builtin } from './builtin';
import type { FunctionDeclaration } from './declarations';
import * as errors from './errors';
import type { ScriptState } from './state';

/** A function that script defined, in either dialect. */
export interface UserFunction extends Callable {
  readonly origin: ScriptOrigin;
  /** The `run` of its script when it was defined. Sourcing the script again may replace it. */
  readonly scriptRun?: number;
  readonly isDef?: boolean;
  /** It takes the range of `:call` itself, and so is not called once for each line. */
  readonly takesRange?: boolean;
  isDeleted?: boolean;
  /** The first line of its listing, such as `function F(a, ...) abort`. */
  header(): Bytes;
  /** Its body. A gap is a line that was joined to the one before. */
  readonly lines: readonly (Bytes | undefined)[];
  /** What `get(funcref, 'arity')` gives. */
  readonly arity?: { required: number; optional: number; isVariadic: boolean };
}

/** How many of the latest lambdas can be found by name without being pinned. */
const RECENT = 512;

const SCRIPT_PREFIX = /^(?:s:|<SID>)/i;

export function isBuiltinName(name: Bytes): boolean {
  return isAsciiLower(name.charCodeAt(0)) && name[1] !== ':' && !name.includes('#');
}

/** All functions, by name. A script's own are under `<SNR>12_name`, and global ones lack `g:`. */
export class Functions {
  /** Changes whenever a name may come to mean another function. */
  version = 0;
  readonly declarations = new Map<Bytes, FunctionDeclaration<never>>();
  private readonly builtins = new Map<Bytes, Builtin>();
  private readonly named = new Map<Bytes, UserFunction>();
  private readonly nameless = new Map<Bytes, UserFunction>();
  private readonly recentLambdas: UserFunction[] = [];
  private lambdaCount = 0;
  private numberedCount = 0;

  constructor(
    private readonly script: ScriptState,
    declarations: readonly FunctionDeclaration<never>[],
  ) {
    for (const declaration of declarations) {
      this.declarations.set(declaration.name, declaration);
      for (const alias of declaration.aliases ?? []) this.declarations.set(alias, declaration);
    }
  }

  builtin(name: Bytes): Builtin | undefined {
    let builtin = this.builtins.get(name);
    const declaration = builtin ? undefined : this.declarations.get(name);
    if (declaration)
      this.builtins.set(name, (builtin = new Builtin(name, declaration, this.script)));
    return builtin;
  }

  /** Those that have a name of their own. */
  all(): UserFunction[] {
    return [...this.named.values()];
  }

  /** The name under which a function is kept. In Vim9 script, the script's own comes first. */
  resolveName(name: Bytes): Bytes {
    if (name.startsWith(SNR_KEY)) return variableNamed(name).name;
    const { script, isVim9 } = this.script.stack.top;
    const isForVim9 = isVim9 || script.isVim9 || name.includes('.');
    const imported = isForVim9 ? this.script.vim9?.functionName?.(name) : undefined;
    if (imported !== undefined) return imported;
    if (name[1] !== ':' && name[0] !== '<') {
      const local = isVim9 ? `<SNR>${script.id}_${name}` : undefined;
      return local && this.named.has(local) ? local : name;
    }
    if (name.startsWith('g:')) return name.slice(2);
    if (!SCRIPT_PREFIX.test(name)) return name.replace(/^<snr>/i, '<SNR>');
    if (script.id <= 0) throw errors.sidOutsideScript();
    return name.replace(SCRIPT_PREFIX, `<SNR>${script.id}_`);
  }

  /** By a resolved name. Nothing is loaded. */
  user(name: Bytes): UserFunction | undefined {
    const found = this.named.get(name);
    if (found || !(name.startsWith('<lambda>') || isDigit(name.charCodeAt(0)))) return found;
    const recent = this.recentLambdas[Number(name.slice('<lambda>'.length)) % RECENT];
    return recent?.name === name ? recent : this.nameless.get(name);
  }

  /** By a resolved name. `FuncUndefined` and autoload scripts get their chance to define it. */
  load(name: Bytes): Callable | undefined {
    if (isBuiltinName(name) || this.declarations.has(name)) return this.builtin(name);
    const { script } = this;
    if (!this.user(name) && script.context.autocommands.has('FuncUndefined')) {
      script.context.autocommands.fire('FuncUndefined', { match: name, file: name });
    }
    if (!this.user(name)) script.sources.autoload(name, { again: true });
    if (!this.user(name)) script.sources.loadImported(name);
    return this.user(name);
  }

  /** By the name as it is written. Throws E117. */
  require(name: Bytes): Callable {
    if (this.script.stack.top.script.id <= 0 && SCRIPT_PREFIX.test(name)) {
      throw errors.scriptFunctionOutsideScript(name);
    }
    const found = this.load(this.resolveName(name));
    if (!found) throw name === '' ? errors.emptyFunctionName() : errors.unknownFunction(name);
    return found;
  }

  /** Adds it, or replaces the one of its name. */
  define(definition: UserFunction): void {
    this.named.set(definition.name, definition);
    this.version++;
  }

  remove(definition: UserFunction): void {
    definition.isDeleted = true;
    this.named.delete(definition.name);
    this.nameless.delete(definition.name);
    this.version++;
  }

  isRunning(callable: Callable): boolean {
    return this.script.stack.trace().some(([frame]) => frame.callable === callable);
  }

  /** Makes a lambda, given its name. */
  addLambda<T extends UserFunction>(create: (name: Bytes) => T): T {
    const number = ++this.lambdaCount;
    return (this.recentLambdas[number % RECENT] = create(`<lambda>${number}`));
  }

  /** The name for the next function that is defined in a Dictionary. */
  nextNumber(): Bytes {
    return String(++this.numberedCount);
  }

  /** Keeps a lambda or a numbered function within reach of its name, which has become text. */
  pin({ name, target }: Funcref): void {
    if (target && !(target instanceof Builtin) && !this.named.has(name)) {
      this.nameless.set(name, target as UserFunction);
    }
  }

  targetOf(funcref: Funcref): Callable {
    return funcref.target ?? this.named.get(funcref.name) ?? this.require(funcref.name);
  }

  /** `self` is the Dictionary that it was read from, if any. */
  callFuncref(funcref: Funcref, args: Value[], self?: Dict, range?: LineRange): Value {
    const target = this.targetOf(funcref);
    const all = funcref.args.length > 0 ? [...funcref.args, ...args] : args;
    const keepsOwn = funcref.self && !(self && funcref.isAutoBound);
    return target.invoke(all, keepsOwn ? funcref.self : self, range);
  }

  /** What reading a Funcref from a Dictionary gives: a function that takes `self` is bound to it. */
  bind(funcref: Funcref, self: Dict): Funcref {
    const { name, target, args } = funcref;
    if ((funcref.self && !funcref.isAutoBound) || !(target ?? this.user(name))?.isDict)
      return funcref;
    return new Funcref(name, target, args, self, true);
  }
}
