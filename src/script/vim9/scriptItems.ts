// What a script has declared: its variables, by block, and its imports and exports.
import { undefinedVariable } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import {
  cannotChangeReadOnly,
  checkLock,
  checkType,
  declareType,
  Dict,
  isSameType,
  lockItem,
  type Opaque,
  type Type,
  types,
  type Value,
} from '../../foundations/values';
import {
  type Script,
  type ScriptRecord,
  type UserFunction,
  variableHidesFunction,
} from '../runtime';
import type { Mutability } from '../vim9Parser';
import * as errors from './errors/names';
import type { Locking } from './operations/stores';

export interface Declaration {
  readonly type: Type;
  readonly mutability: Mutability;
  readonly isExported?: boolean;
}

/** Its value is in `s:`, where legacy script finds it too, until the block that declared it ends. */
export class ScriptVariable {
  /** A later run of the script has declared it with another type. */
  hasChangedType = false;

  constructor(
    readonly name: Bytes,
    /** Legacy script declares nothing. */
    readonly declaration: Declaration | undefined,
    public holder: Dict,
    readonly key: Bytes,
    /** The run of the script that declared it. */
    readonly run = 0,
  ) {}

  get type(): Type {
    return this.declaration?.type ?? types.any;
  }

  get isWritable(): boolean {
    return (this.declaration?.mutability ?? 'var') === 'var';
  }

  read(): Value {
    const value = this.holder.get(this.key);
    if (value !== undefined && !this.hasChangedType) return value;
    if (!this.declaration) throw undefinedVariable(this.name);
    throw this.hasChangedType
      ? errors.variableTypeChanged()
      : errors.variableGoneAfterReload(this.name);
  }

  /** The value must be of its type. */
  write(value: Value): void {
    const { holder, key } = this;
    if (this.declaration) this.read();
    if (holder.itemLocks) checkLock(holder.itemLocks.get(key), this.name);
    holder.set(key, value);
  }

  lock({ locks, depth }: Locking): void {
    if (this.declaration?.mutability === 'const') throw cannotChangeReadOnly(this.name);
    lockItem(this.holder, this.key, locks, depth);
  }
}

export class Block {
  variables: Map<Bytes, ScriptVariable> | undefined = undefined;

  constructor(readonly parent: Block | undefined) {}
}

export class ScriptItems {
  readonly top = new Block(undefined);
  /** The block that is running. */
  block = this.top;
  readonly imports = new Map<Bytes, Module>();
  readonly exportedFunctions = new Set<Bytes>();
  /** What the exports of an autoload script are prefixed with, such as `dist#ft#`. */
  readonly autoloadPrefix: Bytes | undefined;
  /** Those of earlier runs, which compiled functions may still refer to. */
  private readonly retired = new Map<Bytes, ScriptVariable[]>();
  private hasRun = false;

  constructor(
    readonly record: ScriptRecord,
    private readonly script: Script,
  ) {
    const path = /.*[/\\]autoload[/\\](.+)\.vim$/.exec(record.path)?.[1];
    this.autoloadPrefix = path && `${path.replace(/[/\\]/g, '#')}#`;
  }

  get scope(): { items: ScriptItems; block: Block } {
    return { items: this, block: this.block };
  }

  findDeclared(name: Bytes, from = this.block): ScriptVariable | undefined {
    for (let block: Block | undefined = from; block; block = block.parent) {
      const variable = block.variables?.get(name);
      if (variable) return variable;
    }
    return undefined;
  }

  findVariable(name: Bytes, from = this.block): ScriptVariable | undefined {
    const declared = this.findDeclared(name, from);
    if (declared || this.record.isVim9 || !this.record.variables.has(name)) return declared;
    return this.legacyVariable(name);
  }

  /** An `s:` variable of a legacy script, which need not exist yet. */
  legacyVariable(name: Bytes): ScriptVariable {
    return new ScriptVariable(`s:${name}`, undefined, this.record.variables, name);
  }

  /** The name under which a function of this script is kept. */
  functionName(name: Bytes, isExported: boolean): Bytes {
    return isExported && this.autoloadPrefix
      ? this.autoloadPrefix + name
      : `<SNR>${this.record.id}_${name}`;
  }

  findFunction(name: Bytes): UserFunction | undefined {
    const { functions } = this.script;
    const own = functions.user(this.functionName(name, false));
    return own ?? (this.autoloadPrefix ? functions.user(this.functionName(name, true)) : undefined);
  }

  /** Throws if this run of the script has given the name to a variable or an import. */
  checkUnused(name: Bytes): void {
    if (this.imports.get(name)?.run === this.record.run) throw errors.redefiningImport(name);
    if (this.findDeclared(name)?.run === this.record.run) throw errors.redefiningScriptItem(name);
  }

  declare(name: Bytes, declaration: Declaration, value: Value): ScriptVariable {
    this.checkUnused(name);
    if (this.findFunction(name)) throw errors.redefiningScriptItem(name);
    const isGlobal = declaration.isExported && this.autoloadPrefix;
    const holder = isGlobal ? this.script.context.globalVariables : this.record.variables;
    const key = isGlobal ? this.autoloadPrefix + name : name;
    const variable = new ScriptVariable(name, declaration, holder, key, this.record.run);
    if (this.block === this.top) this.succeed(variable);
    (this.block.variables ??= new Map()).set(name, variable);
    holder.set(key, declareType(value, declaration.type));
    if (declaration.mutability === 'var') holder.itemLocks?.delete(key);
    else (holder.itemLocks ??= new Map()).set(key, 'readOnly');
    return variable;
  }

  /** Runs `work` in a block of its own. Functions that it defines keep seeing its variables. */
  inBlock<T>(work: () => T): T {
    const outer = this.block;
    const block = (this.block = new Block(outer));
    try {
      return work();
    } finally {
      this.block = outer;
      if (block.variables) hide(block.variables.values());
    }
  }

  /** Runs `work` inside `parent`, with variables that are gone afterwards. */
  withCopies<T>(copies: Dict, parent: Block, work: () => T): T {
    const outer = this.block;
    this.block = new Block(parent);
    this.block.variables = new Map(
      copies.keys().map((name) => [name, new ScriptVariable(name, undefined, copies, name)]),
    );
    try {
      return work();
    } finally {
      this.block = outer;
    }
  }

  /** Starts a run as a Vim9 script. Unless it `keeps` them, the items of the run before are gone. */
  begin(keeps: boolean): void {
    const { record, script } = this;
    this.block = this.top;
    record.variables.rules = { admit: (key, value, name) => this.admit(key, value, name) };
    if (keeps) return void (this.hasRun = true);
    for (const variable of this.top.variables?.values() ?? []) {
      this.retire(variable);
      variable.holder.delete(variable.key);
    }
    const prefixes = [false, true].map((isExported) => this.functionName('', isExported));
    for (const definition of this.hasRun ? script.functions.all() : []) {
      const isOwn = definition.origin.scriptId === record.id;
      if (isOwn && prefixes.some((prefix) => definition.name.startsWith(prefix)))
        script.functions.remove(definition);
    }
    this.hasRun = true;
    this.top.variables = undefined;
    record.variables.clear();
    this.imports.clear();
    this.exportedFunctions.clear();
  }

  private retire(variable: ScriptVariable): void {
    const earlier = this.retired.get(variable.name)?.filter((old) => !old.hasChangedType) ?? [];
    this.retired.set(variable.name, [...earlier, variable]);
  }

  /** Compiled functions go on with the new variable, if its type is the one that they expect. */
  private succeed(variable: ScriptVariable): void {
    const kept = this.top.variables?.get(variable.name);
    if (kept) this.retire(kept);
    for (const old of this.retired.get(variable.name) ?? []) {
      old.hasChangedType ||= !isSameType(old.type, variable.type);
    }
  }

  /** For legacy script, which writes to `s:` directly. */
  private admit(key: Bytes, value: Value, name: Bytes): Value {
    const variable = this.findDeclared(key);
    if (variable) return declareType(checkType(value, variable.type), variable.type);
    if (this.findFunction(key)) throw variableHidesFunction(key);
    if (this.script.stack.top.owner.kind === 'function')
      throw errors.scriptVariableFromFunction(name);
    return value;
  }
}

/** Moves variables out of `s:`. */
function hide(variables: Iterable<ScriptVariable>): void {
  const hidden = new Dict();
  for (const variable of variables) {
    const { holder, key } = variable;
    const value = holder.get(key);
    if (value === undefined) continue;
    hidden.set(key, value);
    holder.delete(key);
    variable.holder = hidden;
  }
}

/** The script behind an imported name. */
export interface Module extends Opaque {
  readonly name: Bytes;
  readonly items: ScriptItems;
  /** The run of the importing script. */
  readonly run: number;
  readonly isLoaded: boolean;
  /** Loads the script if it is still waiting for that. */
  peek(name: Bytes): Export | undefined;
  find(name: Bytes): Export;
  /** For a function that was compiled before this was loaded. It knows only the global name. */
  readLate(name: Bytes, isCall: boolean): Value;
  writeLate(name: Bytes, value: Value): void;
  getMember(name: Bytes): Value;
  setMember(name: Bytes, value: Value): void;
}

export type Export = ScriptVariable | UserFunction;
