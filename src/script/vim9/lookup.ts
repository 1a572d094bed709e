// Names that come as text, as for `function()`, `exists()` and `islocked()`.
import type { Bytes } from '../../foundations/text';
import { type Callable, Funcref, type Type, type Value } from '../../foundations/values';
import { Cursor, parseTypeArguments } from '../vim9Parser';
import { VimClass } from './classes/model';
import { Closure, DefFunction } from './defFunction';
import { notGeneric, unknownGeneric } from './errors/names';
import { findScriptValue, resolveValueType } from './resolveType';
import type { Runtime } from './runtime';
import { type ScriptItems, ScriptVariable } from './scriptItems';

function plainFunction({ items, script }: Runtime, name: Bytes): Callable | undefined {
  const [first, second] = name.replace(/^(?:s:|<SID>)(?=\w+\.)/, '').split('.');
  if (second === undefined) {
    const own =
      items.record.isVim9 || name.startsWith('s:')
        ? items.findFunction(name.replace(/^s:/, ''))
        : undefined;
    return (
      own ?? script.functions.user(script.functions.resolveName(name)) ?? items.findFunction(name)
    );
  }
  const exported = items.imports.get(first)?.peek(second);
  if (exported) return exported instanceof ScriptVariable ? undefined : exported;
  const owner = findScriptValue(first, items.scope);
  return owner instanceof VimClass
    ? (owner.classMethods.get(second) ?? owner.methods.get(second))
    : undefined;
}

const GENERIC_NAME = /^((?:<\w+>)?[\w:.]+)(<.*)$/;

function typesIn({ items }: Runtime, text: Bytes): Type[] {
  return parseTypeArguments(Cursor.over(text)).map((type) => resolveValueType(type, items.scope));
}

/** A user function: `Name`, `imported.Name` or `Class.Method`, with or without `<types>`. */
export function functionNamed(runtime: Runtime, text: Bytes): Callable | undefined {
  const [, name = text, list] = GENERIC_NAME.exec(text) ?? [];
  const found = plainFunction(runtime, name);
  return list && found instanceof DefFunction ? found.withTypes(typesIn(runtime, list)) : found;
}

/** The script that `<SNR>12_name` points to, or else the one that is running, and the rest of the name. */
export function splitScriptPrefix(runtime: Runtime, text: Bytes): [ScriptItems, Bytes] {
  const prefix = /^(?:<SNR>(\d+)_|s:|<SID>)/.exec(text);
  const items = prefix?.[1]
    ? runtime.itemsOf(runtime.script.scripts.get(Number(prefix[1])))
    : runtime.items;
  return [items, text.slice(prefix?.[0].length)];
}

/** Keeps `Name<types>` among the functions. Whether the types fit is found out when it is called. */
function keepInstance(runtime: Runtime, name: Bytes, list: Bytes): Bytes {
  const typeArgs = typesIn(runtime, list);
  const generic = plainFunction(runtime, name);
  if (!(generic instanceof DefFunction)) throw (generic ? notGeneric : unknownGeneric)(name);
  const fits = typeArgs.length === generic.typeParams.length;
  const call = (...args: Value[]): Value => generic.withTypes(typeArgs).code(...args);
  runtime.script.functions.define(
    new Closure(fits ? generic.withTypes(typeArgs) : generic, call, generic.name + list),
  );
  return generic.name + list;
}

/** The name that a function is kept under, where only Vim9 script knows it. */
export function keptName(runtime: Runtime, text: Bytes): Bytes | undefined {
  const generic = GENERIC_NAME.exec(text);
  if (generic) return text[0] === '<' ? text : keepInstance(runtime, generic[1], generic[2]);
  const [items, rest] = splitScriptPrefix(runtime, text);
  const [first, second] = rest.split('.');
  const module = second === undefined ? undefined : items.imports.get(first);
  if (module)
    return module.isLoaded ? module.peek(second)?.name : module.items.functionName(second, true);
  const held = text[0] === '<' ? items.findDeclared(rest, items.top)?.read() : undefined;
  // In autoload/coc/util.vim, `call()` is the builtin although coc#util#call() exists.
  if (runtime.script.functions.declarations.has(text)) return undefined;
  if (!(held instanceof Funcref)) return items.autoloadPrefix && items.findFunction(rest)?.name;
  runtime.script.functions.pin(held);
  return held.name;
}
