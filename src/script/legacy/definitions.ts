// What `:function` and `:delfunction` do: define, list and delete.
import { compilePattern } from '../../core/patterns';
import type { Bytes } from '../../foundations/text';
import { type Dict, Funcref, SlotOrder } from '../../foundations/values';
import {
  type FunctionDefinition,
  functionNameError,
  type PlaceSyntax,
  SNR_KEY,
  variableNamed,
} from '../parser';
import {
  autoloadNameMismatch,
  cannotRedefineInUse,
  type Frame,
  functionExists,
  functionHidesVariable,
  removeEntry,
  type Script,
  storeEntry,
  undefinedFunction,
  unknownFunction,
  type UserFunction,
} from '../runtime';
import * as errors from './errors';
import { LegacyFunction } from './userFunction';

function entryOf(script: Script, name: PlaceSyntax, frame: Frame): { dict: Dict; key: Bytes } {
  const place = script.legacy.places.resolve(name, frame);
  if (place.kind !== 'entry') throw errors.funcrefRequired();
  const held = place.dict.get(place.key);
  if (held !== undefined && !(held instanceof Funcref)) throw errors.funcrefRequired();
  return place;
}

function defineInDict(script: Script, definition: FunctionDefinition, frame: Frame): void {
  const { dict, key } = entryOf(script, definition.name, frame);
  if (dict === script.context.globalVariables) throw errors.functionInGlobalScope();
  if (dict.has(key) && !definition.bang) throw errors.dictEntryExists();
  const made = new LegacyFunction(script, script.functions.nextNumber(), definition, true);
  const funcref = new Funcref(made.name, made);
  storeEntry(dict, key, funcref, definition.name.text);
  script.functions.pin(funcref);
}

function checkReplaceable(script: Script, old: UserFunction, bang: boolean, frame: Frame): void {
  const isReload = old.origin.scriptId === frame.script.id && old.scriptRun !== frame.script.run;
  if (!bang && !isReload) throw functionExists(old.name);
  if (script.functions.isRunning(old)) throw cannotRedefineInUse(old.name);
}

function checkAutoloadName(name: Bytes, frame: Frame): void {
  const end = name.lastIndexOf('#');
  if (end < 0) return;
  const file = `/${name.slice(0, end).replaceAll('#', '/')}.vim`;
  const { kind, name: path } = frame.owner;
  const isInFile = kind === 'script' && path.replaceAll('\\', '/').endsWith(file);
  // A link hides the name by which the script was found.
  if (!isInFile && !frame.script.sourcedAs?.endsWith(file)) throw autoloadNameMismatch(name);
}

/** What can be told about a definition before its body is known. */
export function checkNameIsFree(script: Script, name: PlaceSyntax, bang: boolean): void {
  if (bang || name.name.kind !== 'variable') return;
  const { functions, stack } = script;
  if (name.subscripts.length > 0) {
    const { dict, key } = entryOf(script, name, stack.top);
    if (dict.has(key)) throw errors.dictEntryExists();
    return;
  }
  const old = functions.user(functions.resolveName(name.name.name));
  if (old) checkReplaceable(script, old, bang, stack.top);
}

export function defineFunction(script: Script, definition: FunctionDefinition, frame: Frame): void {
  const { functions, variables, legacy } = script;
  if (definition.attributes.has('closure') && !frame.locals) {
    throw errors.closureAtTopLevel(definition.name.text);
  }
  if (definition.name.subscripts.length > 0) return defineInDict(script, definition, frame);
  const written = legacy.expressions.variable(definition.name.name, frame).name;
  const error = functionNameError(written);
  if (error) throw error;
  const isOwn =
    frame.script.isVim9 && !/^(?:[gs]:|<)|#/.test(written) && frame.owner.kind === 'script';
  const name = functions.resolveName(isOwn ? `s:${written}` : written);
  if (variables.peek(variableNamed(written), frame) instanceof Funcref) {
    throw functionHidesVariable(name);
  }
  // A test may replace an autoload function that has not been loaded yet.
  if (frame.owner.kind === 'function' && !functions.user(name)) script.sources.autoload(name);
  const old = functions.user(name);
  if (old) checkReplaceable(script, old, definition.bang, frame);
  else checkAutoloadName(name, frame);
  functions.define(new LegacyFunction(script, name, definition, false));
}

/** The function that a name, a variable or an entry of a Dictionary stands for. */
function functionAt(script: Script, name: PlaceSyntax, frame: Frame): UserFunction | undefined {
  const { legacy, functions } = script;
  if (name.subscripts.length > 0) {
    const imported = frame.script.isVim9
      ? functions.user(functions.resolveName(name.text))
      : undefined;
    if (imported) return imported;
    const { dict, key } = entryOf(script, name, frame);
    const held = dict.get(key);
    if (!(held instanceof Funcref)) throw errors.funcrefRequired();
    return (held.target as UserFunction | undefined) ?? functions.user(held.name);
  }
  const written = legacy.expressions.variable(name.name, frame).name;
  const held = legacy.calls.funcrefNamed(written, frame);
  return (
    (held?.target as UserFunction | undefined) ??
    functions.user(held?.name ?? functions.resolveName(written))
  );
}

export function deleteFunction(
  script: Script,
  name: PlaceSyntax,
  bang: boolean,
  frame: Frame,
): void {
  const error =
    name.subscripts.length === 0 && name.name.kind === 'variable' && functionNameError(name.text);
  if (
    error &&
    (error.code === 128 || name.text.startsWith('g:')) &&
    !script.legacy.calls.funcrefNamed(name.text, frame)
  )
    throw error;
  if (name.name.kind === 'variable' && !script.functions.user(name.name.name))
    script.sources.autoload(name.name.name);
  const found = functionAt(script, name, frame);
  if (!found && bang) return;
  if (!found) throw unknownFunction(name.text);
  if (script.functions.isRunning(found)) throw errors.cannotDeleteInUse(name.text);
  if (name.subscripts.length === 0) return script.functions.remove(found);
  const { dict, key } = entryOf(script, name, frame);
  removeEntry(dict, key, name.text);
}

export function listFunctions(script: Script, pattern: Bytes | undefined): void {
  const { functions, context } = script;
  const wanted = pattern === undefined ? undefined : compilePattern(context, pattern);
  const hashed = functions.all().map(({ name }) => name.replace('<SNR>', SNR_KEY));
  for (const key of new SlotOrder(hashed).keys()) {
    const found = functions.user(key.replace(SNR_KEY, '<SNR>')) as UserFunction;
    if (wanted ? !wanted.test(key) : context.messages.isFiltered(found.name)) continue;
    context.messages.list(found.header());
    script.listOrigin(found.origin);
  }
}

export function listFunction(script: Script, found: UserFunction): void {
  const { messages } = script.context;
  messages.list(`   ${found.header()}`);
  script.listOrigin(found.origin);
  found.lines.forEach((line, index) => {
    if (line !== undefined) messages.list(String(index + 1).padEnd(3) + expandTabs(line));
  });
  messages.list(found.isDef ? '   enddef' : '   endfunction');
}

function expandTabs(line: Bytes): Bytes {
  return line.split('\t').reduce((done, part) => done + ' '.repeat(8 - (done.length % 8)) + part);
}

export function listNamedFunction(script: Script, name: PlaceSyntax, frame: Frame): void {
  const found = functionAt(script, name, frame);
  if (found) return listFunction(script, found);
  const isPlain = name.name.kind === 'variable';
  const held = isPlain ? script.legacy.calls.funcrefNamed(name.text, frame) : undefined;
  throw (
    (isPlain && !held && functionNameError(name.text)) || undefinedFunction(held?.name ?? name.text)
  );
}
