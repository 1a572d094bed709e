// Names that come as text, as for `function()`, `exists()` and `islocked()`.
import type { Bytes } from '../../base/bytes';
import { Cursor } from '../../parse/vim9/cursor';
import { parseTypeArguments } from '../../parse/vim9/types';
import { notGeneric } from '../../base/errors/vim9Names';
import type { Callable } from '../../value/value';
import { VimClass } from './classes/model';
import { Closure, DefFunction } from './defFunction';
import { findScriptValue, resolveValueType } from './resolveType';
import type { Runtime } from './runtime';
import { ScriptVariable } from './scriptItems';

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

/** A user function: `Name`, `imported.Name` or `Class.Method`, with or without `<types>`. */
export function functionNamed(runtime: Runtime, text: Bytes): Callable | undefined {
  const at = text.indexOf('<', 1);
  const found = plainFunction(runtime, at < 0 ? text : text.slice(0, at));
  if (!found || at < 0) return found;
  if (!(found instanceof DefFunction)) throw notGeneric(found.name);
  const syntax = parseTypeArguments(Cursor.over(text.slice(at)));
  return found.withTypes(syntax.map((type) => resolveValueType(type, runtime.items.scope)));
}

/** The name that a function is kept under, where only Vim9 script knows it. */
export function keptName(runtime: Runtime, text: Bytes): Bytes | undefined {
  const { items, script } = runtime;
  const [, id, prefix, name] = /^(?:<SNR>(\d+)_|s:|<SID>)?(\w+)\.(\w+)$/.exec(text) ?? [];
  const module =
    prefix && (id ? runtime.itemsOf(script.scripts.get(Number(id))) : items).imports.get(prefix);
  if (module && !module.isLoaded && module.isByName) return module.items.functionName(name, true);
  if (module) return module.peek(name)?.name;
  if (!/^[\w:]+<.*>$/.test(text))
    return items.autoloadPrefix && items.findFunction(text.replace(/^s:/, ''))?.name;
  const instance = functionNamed(runtime, text);
  if (!(instance instanceof DefFunction)) return undefined;
  const kept = instance.name + text.slice(text.indexOf('<'));
  script.functions.define(new Closure(instance, (...args) => instance.code(...args), kept));
  return kept;
}
