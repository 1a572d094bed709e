// `:import`, and the script behind an imported name.
import { findInRuntime, isDirectory, isReadableFile, pathSyntax } from '../../core/system';
import { cannotReadScript, isADirectory, undefinedVariable } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import {
  cannotChangeReadOnly,
  checkLock,
  checkType,
  declareType,
  Opaque,
  type Value,
} from '../../foundations/values';
import { unknownFunction, type UserFunction } from '../runtime';
import type { StatementOf } from '../vim9Parser';
import * as errors from './errors/names';
import type { Runtime } from './runtime';
import { type Export, type Module, type ScriptItems, ScriptVariable } from './scriptItems';

/** It is a value only for legacy script, which reads `s:name.item` as a member. */
export class ImportedScript extends Opaque implements Module {
  readonly kind = 'object';
  readonly isNull = false;

  constructor(
    private readonly runtime: Runtime,
    readonly name: Bytes,
    readonly items: ScriptItems,
    readonly run: number,
    /** It is an autoload script that 'runtimepath' led to. */
    readonly isByName: boolean,
  ) {
    super();
  }

  get isLoaded(): boolean {
    return this.items.record.run > 0;
  }

  describe(): Bytes {
    return this.name;
  }

  peek(name: Bytes): Export | undefined {
    const { items, runtime } = this;
    if (!this.isLoaded) runtime.source(items.record.path);
    const variable = items.findDeclared(name, items.top);
    if (variable) return variable.declaration?.isExported ? variable : undefined;
    const globalName = items.functionName(name, true);
    const { globalVariables } = runtime.editor;
    if (globalVariables.has(globalName))
      return new ScriptVariable(name, undefined, globalVariables, globalName);
    const isExported = items.autoloadPrefix !== undefined || items.exportedFunctions.has(name);
    return isExported ? runtime.script.functions.user(globalName) : undefined;
  }

  find(name: Bytes): Export {
    const found = this.peek(name) ?? this.importersOwn(name);
    if (found) return found;
    const exists = this.items.findDeclared(name, this.items.top) ?? this.items.findFunction(name);
    throw exists ? errors.itemNotExported(name) : errors.itemNotInScript(name);
  }

  /** Failing all else, Vim takes a function that the importing autoload script itself exports. */
  private importersOwn(name: Bytes): UserFunction | undefined {
    const { items, script } = this.runtime;
    const isOwn = items.autoloadPrefix !== undefined && this.items.autoloadPrefix === undefined;
    return isOwn ? script.functions.user(items.functionName(name, true)) : undefined;
  }

  readLate(name: Bytes, isCall: boolean): Value {
    if (!this.isByName || this.peek(name)) return this.getMember(name);
    throw (isCall ? unknownFunction : errors.itemNotInScript)(this.items.functionName(name, true));
  }

  writeLate(name: Bytes, value: Value): void {
    const found = this.peek(name);
    if (!found && !this.items.findDeclared(name, this.items.top)) throw undefinedVariable(name);
    if (found instanceof ScriptVariable && !found.isWritable) checkLock('locked', name);
    this.setMember(name, value);
  }

  override getMember(name: Bytes): Value {
    const found = this.find(name);
    return found instanceof ScriptVariable ? found.read() : this.runtime.referTo(found);
  }

  override setMember(name: Bytes, value: Value): void {
    const found = this.find(name);
    if (!(found instanceof ScriptVariable)) throw cannotChangeReadOnly(name);
    found.write(found.isWritable ? declareType(checkType(value, found.type), found.type) : value);
  }
}

function locate(
  runtime: Runtime,
  path: Bytes,
  isAutoload: boolean,
): { file: Bytes; isByName: boolean } {
  const { editor } = runtime;
  const syntax = pathSyntax(editor);
  if (path[0] !== '.' && !syntax.isAbsolute(path)) {
    const [file] = findInRuntime(editor, `${isAutoload ? 'autoload' : 'import'}/${path}`);
    if (file === undefined) throw errors.couldNotImport(path);
    return { file, isByName: true };
  }
  const file = path[0] === '.' ? syntax.join(syntax.head(runtime.items.record.path), path) : path;
  if (isReadableFile(editor, file)) return { file, isByName: false };
  if (!isAutoload) throw errors.couldNotImport(path);
  throw isDirectory(editor, file) ? isADirectory(file) : cannotReadScript(file);
}

function nameFor(runtime: Runtime, path: Bytes): Bytes {
  const tail = pathSyntax(runtime.editor).tail(path);
  if (!tail.endsWith('.vim')) throw errors.importNeedsName(tail);
  if (tail === '.vim') throw errors.importOfDotVim();
  return tail.slice(0, -'.vim'.length);
}

export function importScript(
  runtime: Runtime,
  statement: StatementOf<'import'>,
  path: Value,
): void {
  const { items, script } = runtime;
  if (typeof path !== 'string' || path === '') throw errors.invalidImportPath(statement.source);
  const { file, isByName } = locate(runtime, path, statement.isAutoload);
  const record = script.sources.recordFor(file);
  if (record === items.record) throw errors.importsItself();
  const { run } = items.record;
  const current = [...items.imports.values()].filter((module) => module.run === run);
  if (current.some((module) => module.items.record === record)) throw errors.importedTwice(path);
  if (record.run === 0) {
    if (statement.isAutoload) runtime.hooks.autoloadImported?.(() => runtime.source(file));
    else runtime.source(file);
  }
  const name = statement.name ?? nameFor(runtime, path);
  if (current.some((module) => module.name === name) || items.findFunction(name))
    throw errors.nameAlreadyDefined(name);
  if (items.findDeclared(name)) throw errors.declaredInScript(name);
  items.imports.set(
    name,
    new ImportedScript(runtime, name, runtime.itemsOf(record), run, isByName),
  );
}
