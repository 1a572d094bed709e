// Gives a `:def` or a `:function` in Vim9 script its name, and enters it among the functions.
import {
  colonInFunctionName,
  functionNameRequired,
  functionNeedsCapital,
  noBangAllowed,
} from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { Funcref } from '../../foundations/values';
import { ScriptLines } from '../parser';
import {
  autoloadNameMismatch,
  cannotRedefineInUse,
  funcrefNeedsCapital,
  functionExists,
  functionHidesVariable,
  type UserFunction,
} from '../runtime';
import {
  type Definition,
  functionNameCase,
  isReservedName,
  reservedName,
  type StatementOf,
} from '../vim9Parser';
import type { Scope } from './classes/model';
import { DefFunction } from './defFunction';
import { argumentDeclaredInClass } from './errors/classes';
import * as errors from './errors/names';
import type { Runtime } from './runtime';

const SCRIPT_PREFIX = /^(?:s:|<SID>)/;

interface Naming {
  readonly name: Bytes;
  readonly text: Bytes;
  readonly hasBang: boolean;
  readonly isExported: boolean;
}

/** For a name without `s:`. */
export function checkFunctionName(name: Bytes, text: Bytes, isVim9 = true): void {
  const bare = name.replace(/^g:/, '');
  if (name.includes('.')) throw errors.dictFunctionInVim9(text);
  if (bare.endsWith('#') || bare === '') throw functionNameRequired();
  if (bare.includes(':')) throw colonInFunctionName(text);
  if ((isVim9 ? /^[A-Z]/ : /^[A-Z_]/).test(bare) || bare.includes('#')) return;
  throw isVim9 ? functionNameCase(text) : functionNeedsCapital(text);
}

function globalName({ items }: Runtime, { name, text }: Naming): Bytes {
  const bare = name.replace(/^g:/, '');
  checkFunctionName(name, text, items.record.isVim9);
  if (!bare.includes('#')) return bare;
  if (items.record.isVim9 && bare === name) throw errors.hashInName();
  const path = `${bare.slice(0, bare.lastIndexOf('#')).replaceAll('#', '/')}.vim`;
  if (!items.record.path.replaceAll('\\', '/').endsWith(path)) throw autoloadNameMismatch(bare);
  return bare;
}

/** The name to keep a new function under. */
function claimName(runtime: Runtime, naming: Naming): Bytes {
  const { items } = runtime;
  const { name, text, isExported } = naming;
  if (!items.record.isVim9) {
    return SCRIPT_PREFIX.test(name)
      ? runtime.script.functions.resolveName(name)
      : globalName(runtime, naming);
  }
  if (name.startsWith('s:')) throw errors.scriptPrefixInVim9(text);
  if (name.startsWith('g:') || name.includes('#')) return globalName(runtime, naming);
  const local = name.replace(SCRIPT_PREFIX, '');
  checkFunctionName(local, text);
  if (naming.hasBang) throw noBangAllowed();
  if (isExported && items.autoloadPrefix && items.findDeclared(local))
    throw functionHidesVariable(local);
  items.checkUnused(local);
  const old = items.findFunction(local);
  if (old && old.scriptRun === items.record.run) throw errors.nameAlreadyDefined(old.name);
  if (isExported) items.exportedFunctions.add(local);
  return items.functionName(local, isExported);
}

/** Sourcing a script again replaces its functions, with or without a bang. */
export function enterFunction(runtime: Runtime, definition: UserFunction, hasBang: boolean): void {
  const { functions } = runtime.script;
  const { record } = runtime.items;
  const old = functions.user(definition.name);
  if (old) {
    const isReloaded =
      old.origin.scriptId === record.id &&
      old.scriptRun !== undefined &&
      old.scriptRun !== record.run;
    if (!hasBang && !isReloaded) throw functionExists(definition.name);
    if (!old.isDef && functions.isRunning(old)) throw cannotRedefineInUse(definition.name);
    functions.remove(old);
  }
  functions.define(definition);
}

/** What can be said against the names in a header before the function is compiled. */
export function checkHeaderNames({ syntax, typeParams }: DefFunction, scope: Scope): void {
  const { items, block } = scope;
  for (const name of typeParams) {
    if (items.findDeclared(name, block) || items.findFunction(name))
      throw errors.redefiningScriptItem(name);
  }
  syntax.params.forEach(({ name, text, type, isMember, isRest }) => {
    if (name === '_' || isMember) return;
    if (isReservedName(name)) throw reservedName(name);
    if (items.record.isVim9 && !isRest && items.findDeclared(name, block))
      throw errors.argumentDeclaredInScript(text);
    if (scope.class?.classVariables.has(name)) throw argumentDeclaredInClass(name);
    if (type?.kind === 'func' && !/^[A-Z]/.test(name)) throw funcrefNeedsCapital(name);
  });
}

export function defineDef(
  runtime: Runtime,
  syntax: Definition,
  isExported: boolean,
  firstLine: number,
): void {
  const { scope } = runtime.items;
  const name = claimName(runtime, { ...syntax, isExported });
  const definition = new DefFunction(runtime, { name, syntax, scope, firstLine });
  checkHeaderNames(definition, scope);
  enterFunction(runtime, definition, syntax.hasBang);
  runtime.hooks.functionDefined?.(() => definition.compiled(errors.notCompiled));
}

/** Has legacy script define the function, under the name that it is to be kept by. */
export function enterLegacyFunction(
  runtime: Runtime,
  statement: StatementOf<'function'>,
  name: Bytes,
  hasBang: boolean,
): Funcref {
  const { script } = runtime;
  const header = `function${hasBang ? '!' : ''} ${name}${statement.header.slice(statement.name.length)}`;
  const reader = new ScriptLines(statement.body, () => true);
  script.inDialect(false, () => script.legacy.runLine(header, reader, runtime.frame));
  runtime.stopIfFailed();
  return new Funcref(name);
}

export function defineLegacyFunction(runtime: Runtime, statement: StatementOf<'function'>): void {
  const name = claimName(runtime, { ...statement, text: statement.header });
  enterLegacyFunction(
    runtime,
    statement,
    name.startsWith('<') ? name : `g:${name}`,
    statement.hasBang,
  );
}
